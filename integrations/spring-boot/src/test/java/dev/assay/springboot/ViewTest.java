package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonView;
import dev.assay.annotations.Parseable;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

class ViewTest {
  interface Public {}

  interface Internal {}

  @Parseable(nullable = true)
  record User(@JsonView(Public.class) String name, @JsonView(Internal.class) Boolean admin) {}

  @EnableWebMvc
  @Controller
  static class Users {
    @PostMapping("/users")
    void add(@JsonView(Public.class) @RequestBody User user) {}
  }

  private final WebApplicationContextRunner runner =
      new WebApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
          .withUserConfiguration(Users.class);

  @Test
  void aViewThatAssayWouldIgnoreStopsTheApplication() {
    runner.run(
        context ->
            assertThat(context)
                .getFailure()
                .hasMessageContainingAll("'user' of Users.add", "@Derive"));
  }

  @Test
  void dropInLeavesTheViewToSpring() {
    runner
        .withPropertyValues("assay.drop-in=true")
        .run(context -> assertThat(context).hasNotFailed());
  }
}
