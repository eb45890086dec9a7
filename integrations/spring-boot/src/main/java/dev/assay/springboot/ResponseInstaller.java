package dev.assay.springboot;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Makes controllers and exception handlers write encodable types by their encoders. */
final class ResponseInstaller implements BeanPostProcessor, SmartInitializingSingleton {
  /** The copies that wait for their mappers, since other beans may still configure those. */
  private final List<JacksonConverterCopy> waiting = new ArrayList<>();

  private boolean started;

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

  private synchronized List<HttpMessageConverter<?>> withEncoders(
      List<HttpMessageConverter<?>> converters) {
    List<HttpMessageConverter<?>> all = new ArrayList<>(converters);
    // Spring may have given the same list to both beans.
    if (all.stream().noneMatch(EncodingConverter.class::isInstance)) {
      all.replaceAll(this::copyIfJacksons);
      all.add(0, new EncodingConverter(false, all));
    }
    return all;
  }

  private HttpMessageConverter<?> copyIfJacksons(HttpMessageConverter<?> converter) {
    JacksonConverterCopy copy = JacksonConverterCopy.of(converter);
    if (copy == null) {
      return converter;
    }
    if (started) {
      copy.addEncoders();
    } else {
      waiting.add(copy);
    }
    return copy.converter();
  }

  @Override
  public synchronized void afterSingletonsInstantiated() {
    started = true;
    waiting.forEach(JacksonConverterCopy::addEncoders);
    waiting.clear();
  }
}
