package dev.assay.springboot;

import dev.assay.Options;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.web.client.RestClient;

/**
 * Gives each {@code RestClient.Builder} bean an {@link AssayClientConverter}. It is no customizer,
 * because Spring Boot 3 and 4 have those in different packages.
 */
final class RestClientInstaller implements BeanPostProcessor {
  private static final boolean SPRING_7 =
      ClassUtils.isPresent(
          "org.springframework.http.converter.HttpMessageConverters",
          RestClient.class.getClassLoader());

  private final ObjectProvider<Options> options;

  RestClientInstaller(ObjectProvider<Options> options) {
    this.options = options;
  }

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof RestClient.Builder builder) {
      // The limit on bytes is set for requests, and answers are often larger.
      AssayClientConverter converter =
          new AssayClientConverter(options.getObject().withMaxBytes(Options.defaults().maxBytes()));
      if (SPRING_7) {
        Spring7.add(builder, converter);
      } else {
        addInSpring6(builder, converter);
      }
    }
    return bean;
  }

  /** In Spring 7 this would put converters with default mappers before Spring Boot's. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void addInSpring6(RestClient.Builder builder, AssayClientConverter converter) {
    builder.messageConverters(converters -> converters.add(0, converter));
  }

  private static final class Spring7 {
    static void add(RestClient.Builder builder, AssayClientConverter converter) {
      builder.configureMessageConverters(converters -> converters.addCustomConverter(converter));
    }
  }
}
