package dev.assay.springboot;

import dev.assay.Options;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;

/**
 * Makes each {@code RestClient.Builder} bean write and read encodable types, alone and inside
 * others. It is no customizer, because Spring Boot 3 and 4 have those in different packages.
 */
final class RestClientInstaller implements BeanPostProcessor, SmartInitializingSingleton {
  private static final boolean SPRING_7 =
      ClassUtils.isPresent(
          "org.springframework.http.converter.HttpMessageConverters",
          RestClient.class.getClassLoader());

  private final ObjectProvider<Options> requestOptions;
  private final JacksonCodecCopies copies =
      new JacksonCodecCopies(mapper -> mapper.forClients(options()));

  RestClientInstaller(ObjectProvider<Options> requestOptions) {
    this.requestOptions = requestOptions;
  }

  /** Limits that are tightened for requests do not hold for answers, which are often larger. */
  private Options options() {
    Options options = requestOptions.getObject();
    Options defaults = Options.defaults();
    return options
        .withMaxBytes(Math.max(options.maxBytes(), defaults.maxBytes()))
        .withMaxValues(defaults.maxValues());
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RestClient.Builder builder) {
      if (SPRING_7) {
        Spring7.configure(builder, this::addEncoders);
      } else {
        configureInSpring6(builder, this::addEncoders);
      }
    }
    return bean;
  }

  private void addEncoders(List<HttpMessageConverter<?>> converters) {
    converters.replaceAll(copies::of);
    converters.add(0, new AssayClientConverter(options()));
  }

  @Override
  public void afterSingletonsInstantiated() {
    copies.start();
  }

  /** In Spring 7 this would put converters with default mappers before Spring Boot's. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void configureInSpring6(
      RestClient.Builder builder, Consumer<List<HttpMessageConverter<?>>> change) {
    builder.messageConverters(change);
  }

  private static final class Spring7 {
    static void configure(
        RestClient.Builder builder, Consumer<List<HttpMessageConverter<?>>> change) {
      builder.configureMessageConverters(all -> all.configureMessageConvertersList(change));
    }
  }
}
