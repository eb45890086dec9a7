package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Makes controllers and exception handlers write encodable types by their encoders. */
final class ResponseInstaller implements BeanPostProcessor, SmartInitializingSingleton {
  private final JacksonConverterCopies copies = new JacksonConverterCopies(Mapper::forResponses);

  @Override
  public Object postProcessBeforeInitialization(Object bean, String name) {
    if (bean instanceof RequestMappingHandlerAdapter adapter) {
      adapter.setMessageConverters(withEncoders(adapter.getMessageConverters()));
    } else if (bean instanceof HandlerExceptionResolverComposite composite) {
      for (Object resolver : composite.getExceptionResolvers()) {
        // It is initialised already, and its handlers of return values hold this very list.
        if (resolver instanceof ExceptionHandlerExceptionResolver handlers) {
          List<HttpMessageConverter<?>> all = withEncoders(handlers.getMessageConverters());
          handlers.getMessageConverters().clear();
          handlers.getMessageConverters().addAll(all);
        }
      }
    }
    return bean;
  }

  private List<HttpMessageConverter<?>> withEncoders(List<HttpMessageConverter<?>> converters) {
    List<HttpMessageConverter<?>> all = new ArrayList<>(converters);
    // Spring may have given the same list to both beans.
    if (all.stream().noneMatch(EncodingConverter.class::isInstance)) {
      all.replaceAll(copies::of);
      all.add(0, new EncodingConverter(false, all));
    }
    return all;
  }

  @Override
  public void afterSingletonsInstantiated() {
    copies.start();
  }

  /** Returns why Jackson would still write an encodable type in its own way, or null. */
  @Nullable String failure() {
    copies.start();
    return copies.failure();
  }
}
