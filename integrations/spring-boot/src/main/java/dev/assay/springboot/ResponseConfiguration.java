package dev.assay.springboot;

import dev.assay.Options;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.DispatcherServlet;

/** Sets up the writing of encodable types, in responses and in the bodies of HTTP clients. */
@Configuration(proxyBeanMethods = false)
class ResponseConfiguration {
  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(DispatcherServlet.class)
  @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
  static class Server {
    @Bean
    static ResponseInstaller assayResponseInstaller() {
      return new ResponseInstaller();
    }

    @Bean
    ShapeWarnings assayShapeWarnings(ListableBeanFactory beans) {
      return new ShapeWarnings(beans);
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
}
