package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.jackson.common.Mapper;
import dev.assay.springboot.existing.ExistingApp;
import org.junit.jupiter.api.Test;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/** Spring Boot 4 puts the module of assay-jackson into its mapper whenever the jar is there. */
class Boot4ModuleTest {
  @Test
  void dropInKeepsTheMappersConventionsAllTheSame() {
    try (ConfigurableApplicationContext server =
        SpringApplication.run(
            ExistingApp.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--assay.drop-in=true",
            "--spring.jackson.find-and-add-modules=true",
            "--spring.jackson.property-naming-strategy=SNAKE_CASE")) {
      Client client = Client.of(server);

      assertThat(Mapper.of(server.getBean(JsonMapper.class)).parsesThroughAssay()).isTrue();
      assertThat(client.answer("/order", "{'login_name':7,'seats':'3'}"))
          .startsWith("200 ")
          .contains("\"login_name\":\"7\"", "\"seats\":3");
      assertThat(client.send("/order", "{'login_name':7}").headers().firstValue("Built-By"))
          .contains("assay");
      assertThat(client.answer("/order", "{'login_name':' '}"))
          .startsWith("422 [loginName NotBlank");
      assertThat(client.answer("/draft", "{'count':0}")).startsWith("200 ");
    }
  }
}
