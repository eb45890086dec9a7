package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.annotation.AbstractCookieValueMethodArgumentResolver;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Adds Assay to the parts of Spring MVC that read requests. Converters and mappers are shared with
 * HTTP clients and with the application, so none of them is changed, and none is added as a bean.
 */
final class MvcInstaller implements BeanPostProcessor, SmartInitializingSingleton {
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
      json = json.or(() -> jsonMapper(adapter.getMessageConverters()));
      adapter.setMessageConverters(withParsers(adapter.getMessageConverters()));
      adapter.setRequestBodyAdvice(List.of(new BodyAdvice(options(), this::followsAssaysRules)));
    } else if (bean instanceof RouterFunctionMapping functions
        && name.equals("routerFunctionMapping")) {
      // It has no getter for its converters, but Spring gives the same ones to both beans.
      functions.setMessageConverters(
          context
              .getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class)
              .getMessageConverters());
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
    StartupReport report =
        new StartupReport(
            context.getBeansOfType(RequestMappingInfoHandlerMapping.class).values().stream()
                .flatMap(mapping -> mapping.getHandlerMethods().values().stream())
                .toList());
    dropIn.get().ifPresentOrElse(report::ofDropIn, () -> report.ofBypasses(context, json));
  }

  /** Returns whether Assay's schemas describe an argument, and not those that springdoc derives. */
  boolean followsAssaysRules(Argument argument) {
    return dropIn
        .get()
        .map(mode -> mode.plan(argument).mode() == DropIn.Mode.ASSAYS_RULES)
        .orElse(true);
  }

  /** Outside of a controller's arguments, as in a functional endpoint, only the type can decide. */
  private boolean followsAssaysRules(ResolvableType type) {
    Argument current = DropInConverter.ARGUMENT.get();
    return current != null
        ? followsAssaysRules(current)
        : dropIn.get().map(mode -> mode.hasOwnRules(type)).orElse(true);
  }

  private static Optional<Mapper> jsonMapper(List<HttpMessageConverter<?>> converters) {
    return converters.stream()
        .filter(converter -> converter.canRead(Object.class, MediaType.APPLICATION_JSON))
        .findFirst()
        .map(SpringMappers::of);
  }

  private Options options() {
    Options options = context.getBean(Options.class);
    return json.map(mapper -> options.withContext(Mapper.class, mapper)).orElse(options);
  }

  private List<HttpMessageConverter<?>> withParsers(List<HttpMessageConverter<?>> converters) {
    List<HttpMessageConverter<?>> all = new ArrayList<>();
    all.add(new JsonBodyConverter(options(), this::followsAssaysRules));
    for (HttpMessageConverter<?> converter : converters) {
      Mapper mapper = SpringMappers.of(converter);
      if (mapper != null) {
        all.add(new JacksonBodyConverter(converter, mapper, options(), this::followsAssaysRules));
        dropIn
            .get()
            .filter(unused -> DropInBodies.reads(mapper))
            .ifPresent(
                mode ->
                    all.add(
                        new DropInConverter(
                            converter, new DropInBodies(mode, mapper, options()), options())));
      }
      all.add(converter);
    }
    return all;
  }

  /**
   * Each of Assay's resolvers stands just before the one that it refines, so that a record from the
   * session or from the application's own resolver is not taken for input.
   */
  private List<HandlerMethodArgumentResolver> withParsing(
      @Nullable List<HandlerMethodArgumentResolver> resolvers) {
    List<HandlerMethodArgumentResolver> all = new ArrayList<>();
    for (HandlerMethodArgumentResolver resolver :
        resolvers == null ? List.<HandlerMethodArgumentResolver>of() : resolvers) {
      ParsingResolver parsing = refinement(resolver, all);
      DropIn mode = dropIn.get().orElse(null);
      if (parsing != null) {
        all.add(mode == null ? parsing : new DropInResolver(parsing, mode, options()));
      }
      all.add(resolver);
    }
    return all;
  }

  private @Nullable ParsingResolver refinement(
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
