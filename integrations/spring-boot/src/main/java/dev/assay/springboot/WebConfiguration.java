package dev.assay.springboot;

import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans that Spring MVC and WebFlux have in common. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration {
  @Bean
  static BeanContext assayBeanContext(ListableBeanFactory beans) {
    return new BeanContext(beans);
  }

  @Bean
  ContextCheck assayContextCheck(ListableBeanFactory beans, WebStack stack) {
    return new ContextCheck(beans, stack);
  }

  @Bean
  StartupReport assayStartupReport(ApplicationContext context, WebStack stack) {
    return new StartupReport(context, stack);
  }

  @Bean
  ShapeWarnings assayShapeWarnings(WebStack stack) {
    return new ShapeWarnings(stack);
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
    OpenApiRequests assayOpenApiRequests(WebStack stack) {
      return new OpenApiRequests(stack::usesAssayRules);
    }
  }
}
