package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.method.annotation.AbstractCookieValueMethodArgumentResolver;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Adds Assay to the parts of Spring MVC that read requests. Converters and mappers are shared with
 * HTTP clients and with the application, so none of them is changed, and none is added as a bean.
 */
final class MvcInstaller implements BeanPostProcessor {
  private final BeanFactory beans;
  private final ObjectProvider<Options> options;

  MvcInstaller(BeanFactory beans) {
    this.beans = beans;
    this.options = beans.getBeanProvider(Options.class);
  }

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      adapter.setMessageConverters(withParsers(adapter.getMessageConverters()));
      adapter.setRequestBodyAdvice(List.of(new BodyAdvice(options.getObject())));
    } else if (bean instanceof RouterFunctionMapping functions
        && name.equals("routerFunctionMapping")) {
      // It does not show its converters, but Spring gives the same ones to both beans.
      functions.setMessageConverters(
          beans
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

  private List<HttpMessageConverter<?>> withParsers(List<HttpMessageConverter<?>> converters) {
    List<HttpMessageConverter<?>> all = new ArrayList<>();
    all.add(new JsonBodyConverter(options.getObject()));
    for (HttpMessageConverter<?> converter : converters) {
      Mapper mapper = SpringMappers.of(converter);
      if (mapper != null) {
        all.add(new JacksonBodyConverter(converter, mapper, options.getObject()));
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
      if (resolver instanceof AbstractMessageConverterMethodArgumentResolver) {
        all.add(new BodyResolver(resolver, all));
      } else if (resolver instanceof ModelAttributeMethodProcessor) {
        all.add(new FormResolver(resolver, all, options.getObject()));
      } else if (readsNamedText(resolver)) {
        all.add(new NamedValueResolver(resolver, all, options.getObject()));
      }
      all.add(resolver);
    }
    return all;
  }

  private static boolean readsNamedText(HandlerMethodArgumentResolver resolver) {
    return resolver instanceof RequestParamMethodArgumentResolver
        || resolver instanceof PathVariableMethodArgumentResolver
        || resolver instanceof MatrixVariableMethodArgumentResolver
        || resolver instanceof RequestHeaderMethodArgumentResolver
        || resolver instanceof AbstractCookieValueMethodArgumentResolver;
  }
}
