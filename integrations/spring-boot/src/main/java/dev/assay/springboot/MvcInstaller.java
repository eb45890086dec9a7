package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.AbstractCookieValueMethodArgumentResolver;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Adds Assay to the parts of Spring MVC that read requests and write responses. Converters and
 * mappers are shared with HTTP clients and with the application, so none of them is changed, and
 * none is added as a bean.
 */
final class MvcInstaller implements BeanPostProcessor, SmartInitializingSingleton, WebStack {
  private final JacksonCodecCopies responseCodecs = new JacksonCodecCopies(Mapper::forResponses);
  private final ApplicationContext context;
  private final Supplier<Optional<DropIn>> dropIn;
  private Optional<Mapper> json = Optional.empty();

  MvcInstaller(ApplicationContext context) {
    this.context = context;
    this.dropIn = SingletonSupplier.of(() -> DropIn.ifSet(context, "mvcValidator", () -> json));
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      List<HttpMessageConverter<?>> converters = new ArrayList<>(adapter.getMessageConverters());
      dropIn().ifPresent(mode -> converters.replaceAll(mode::withoutAssayModule));
      json = json.or(() -> MvcConverters.jsonMapper(converters));
      MvcConverters parsers = new MvcConverters(this, options());
      adapter.setMessageConverters(
          MvcConverters.withEncoders(parsers.withParsers(converters), responseCodecs));
      adapter.setRequestBodyAdvice(List.of(new BodyAdvice(options(), parsers::usesAssayRules)));
    } else if (bean instanceof HandlerExceptionResolverComposite composite) {
      for (Object resolver : composite.getExceptionResolvers()) {
        // It is initialised already, and its handlers of return values share this list.
        if (resolver instanceof ExceptionHandlerExceptionResolver handlers) {
          List<HttpMessageConverter<?>> all =
              MvcConverters.withEncoders(handlers.getMessageConverters(), responseCodecs);
          handlers.getMessageConverters().clear();
          handlers.getMessageConverters().addAll(all);
        }
      }
    } else if (bean instanceof RouterFunctionMapping functions
        && name.equals("routerFunctionMapping")) {
      // It has no getter for its converters, but Spring gives the same ones to both beans.
      functions.setMessageConverters(
          context
              .getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class)
              .getMessageConverters()
              .stream()
              .<HttpMessageConverter<?>>map(
                  each ->
                      each instanceof EncodingConverter encoding
                          ? encoding.withoutDeclaredTypes()
                          : each)
              .toList());
    }
    return bean;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      adapter.setArgumentResolvers(withParsing(adapter.getArgumentResolvers()));
      adapter.setInitBinderArgumentResolvers(withParsing(adapter.getInitBinderArgumentResolvers()));
    }
    return bean;
  }

  @Override
  public void afterSingletonsInstantiated() {
    responseCodecs.start();
  }

  @Override
  public List<HandlerMethod> handlers() {
    return context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
        .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
        .toList();
  }

  @Override
  public boolean isReadFromRequest(MethodParameter parameter) {
    return context.getBeanProvider(RequestMappingHandlerAdapter.class).stream()
        .flatMap(adapter -> Stream.ofNullable(adapter.getArgumentResolvers()))
        .flatMap(List::stream)
        .filter(resolver -> resolver.supportsParameter(parameter))
        .findFirst()
        .filter(
            resolver ->
                resolver instanceof ParsingResolver
                    || resolver instanceof DropInResolver
                    || resolver instanceof AbstractMessageConverterMethodArgumentResolver)
        .isPresent();
  }

  @Override
  public Optional<Mapper> json() {
    return json;
  }

  @Override
  public Optional<DropIn> dropIn() {
    return dropIn.get();
  }

  @Override
  public JacksonCodecCopies responseCodecs() {
    return responseCodecs;
  }

  private Options options() {
    Options options = context.getBean(Options.class);
    return json.map(mapper -> options.withContext(Mapper.class, mapper)).orElse(options);
  }

  /**
   * Each of Assay's resolvers goes just before the one that it wraps, so that a record from the
   * session or from the application's own resolver is not taken for input.
   */
  private List<HandlerMethodArgumentResolver> withParsing(
      @Nullable List<HandlerMethodArgumentResolver> resolvers) {
    List<HandlerMethodArgumentResolver> all = new ArrayList<>();
    for (HandlerMethodArgumentResolver resolver :
        resolvers == null ? List.<HandlerMethodArgumentResolver>of() : resolvers) {
      ParsingResolver parsing = parsingResolverFor(resolver, all);
      DropIn mode = dropIn.get().orElse(null);
      if (parsing != null) {
        all.add(mode == null ? parsing : new DropInResolver(parsing, mode, options()));
      }
      all.add(resolver);
    }
    return all;
  }

  private @Nullable ParsingResolver parsingResolverFor(
      HandlerMethodArgumentResolver resolver, List<HandlerMethodArgumentResolver> chain) {
    if (resolver instanceof AbstractMessageConverterMethodArgumentResolver) {
      return new BodyResolver(resolver, chain);
    }
    if (resolver instanceof ModelAttributeMethodProcessor) {
      return new FormResolver(resolver, chain, options());
    }
    return readsNamedText(resolver) ? new NamedValueResolver(resolver, chain, options()) : null;
  }

  private static boolean readsNamedText(HandlerMethodArgumentResolver resolver) {
    return resolver instanceof RequestParamMethodArgumentResolver
        || resolver instanceof PathVariableMethodArgumentResolver
        || resolver instanceof MatrixVariableMethodArgumentResolver
        || resolver instanceof RequestHeaderMethodArgumentResolver
        || resolver instanceof AbstractCookieValueMethodArgumentResolver;
  }
}
