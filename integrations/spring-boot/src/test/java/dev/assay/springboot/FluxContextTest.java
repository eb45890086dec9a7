package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Check;
import dev.assay.annotations.Context;
import dev.assay.annotations.Parseable;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.reactive.config.EnableWebFlux;
import reactor.core.publisher.Mono;

class FluxContextTest {
  @Parseable
  record Deadline(long millis) {
    @Check
    boolean isNear(@Context Duration longest) {
      return millis <= longest.toMillis();
    }
  }

  @EnableWebFlux
  @Controller
  static class Deadlines {
    @PostMapping("/deadlines")
    void add(@RequestBody Mono<Deadline> deadline) {}
  }

  @Test
  void aMissingBeanStopsTheApplication() {
    ReactiveWebApplicationContextRunner runner =
        new ReactiveWebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
            .withUserConfiguration(Deadlines.class);

    runner.run(
        context -> assertThat(context).getFailure().hasMessageContaining("java.time.Duration"));
    runner
        .withBean(Duration.class, () -> Duration.ZERO)
        .run(context -> assertThat(context).hasNotFailed());
  }
}
