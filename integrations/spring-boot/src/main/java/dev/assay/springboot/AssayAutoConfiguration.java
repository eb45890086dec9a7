package dev.assay.springboot;

import dev.assay.Options;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets Assay up in Spring MVC. Name it to exclude it, or to import it into a test slice. */
@AutoConfiguration
@EnableConfigurationProperties(AssayProperties.class)
@Import(ResponseConfiguration.class)
public final class AssayAutoConfiguration {
  AssayAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Options assayOptions(AssayProperties properties) {
    return properties.toOptions();
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherServlet.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Mvc {
    @Bean
    static BeanContext assayBeanContext(ListableBeanFactory beans) {
      return new BeanContext(beans);
    }

    @Bean
    ContextCheck assayContextCheck(ListableBeanFactory beans) {
      return new ContextCheck(beans);
    }

    @Bean
    static MvcInstaller assayMvcInstaller(BeanFactory beans) {
      return new MvcInstaller(beans);
    }

    @Bean
    ProblemWriter.Installer assayProblemWriterInstaller() {
      return new ProblemWriter.Installer();
    }

    /** OpenAPI 3.0 has a dialect of its own, in which Assay's schemas are not valid. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(GlobalOperationCustomizer.class)
    @ConditionalOnProperty(
        name = "springdoc.api-docs.version",
        havingValue = "openapi_3_1",
        matchIfMissing = true)
    static class OpenApi {
      @Bean
      OpenApiRequests assayOpenApiRequests() {
        return new OpenApiRequests();
      }
    }
  }

  /** An application that started would take unchecked records and look as if it checked them. */
  @Lazy(false)
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  static class WebFlux {
    WebFlux() {
      throw new IllegalStateException(
          "assay-spring-boot works with Spring MVC, and would check nothing in WebFlux. Depend on"
              + " assay-runtime instead, take the body as byte[] and call the parser");
    }
  }
}
