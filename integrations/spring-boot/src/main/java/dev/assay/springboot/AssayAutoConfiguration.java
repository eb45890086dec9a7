package dev.assay.springboot;

import dev.assay.Options;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesBindHandlerAdvisor;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets Assay up in Spring Boot. Name it to exclude it, or to import it into a test slice. */
@AutoConfiguration
@EnableConfigurationProperties(AssayProperties.class)
public final class AssayAutoConfiguration {
  AssayAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Options assayOptions(AssayProperties properties) {
    return properties.toOptions();
  }

  /** The {@link Options} bean is not used, because it may itself be made from properties. */
  @Bean
  @ConditionalOnProperty(name = "assay.check-properties", matchIfMissing = true)
  static ConfigurationPropertiesBindHandlerAdvisor assayPropertiesAdvisor(
      ListableBeanFactory beans) {
    Options options =
        Options.defaults().withContextLookup(type -> beans.getBeanProvider(type).getIfUnique());
    return handler -> new PropertiesChecker(handler, options);
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherServlet.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  @Import(WebConfiguration.class)
  static class Mvc {

    @Bean
    static MvcInstaller assayMvcInstaller(ApplicationContext context) {
      return new MvcInstaller(context);
    }

    @Bean
    ProblemWriter.Installer assayProblemWriterInstaller(AssayProperties properties) {
      return new ProblemWriter.Installer(new UncaughtIssues(properties.hideUncaughtIssues()));
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(RestClient.class)
  static class Client {
    @Bean
    static RestClientInstaller assayRestClientInstaller(ObjectProvider<Options> options) {
      return new RestClientInstaller(options);
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherHandler.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
  @Import(WebConfiguration.class)
  static class WebFlux {

    @Bean
    static FluxInstaller assayFluxInstaller(ApplicationContext context) {
      return new FluxInstaller(context);
    }

    @Bean
    FluxProblemWriter assayFluxProblemWriter(AssayProperties properties) {
      return new FluxProblemWriter(new UncaughtIssues(properties.hideUncaughtIssues()));
    }
  }
}
