package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.springboot.app.BodyController;
import dev.assay.springboot.app.TestApp;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(BodyController.class)
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
@ContextConfiguration(classes = {TestApp.class, SliceTest.Lenient.class})
class SliceTest {
  @TestConfiguration(proxyBeanMethods = false)
  static class Lenient {
    @Bean
    Options options() {
      return Options.defaults().withCoercion(true);
    }
  }

  @Test
  void aTestSliceParsesAndTakesAnOptionsBean(@Autowired MockMvcTester mvc) {
    String body = "{\"item_name\":\"pen\",\"count\":\"0\"}";
    assertThat(mvc.post().uri("/item").contentType("application/json").content(body))
        .hasStatus(400)
        .bodyText()
        .contains("must be at least 1, got 0");
  }
}
