package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.InvalidInputException;
import dev.assay.annotations.Default;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Trim;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.unit.DataSize;

class PropertiesTest {
  @Parseable
  @ConfigurationProperties("mail")
  record Mail(
      @Trim @Hostname String host,
      @DefaultValue("25") @Min(1) int port,
      @Default("3") int maxTries,
      Optional<DataSize> maxSize,
      @Default("[]") List<Relay> relays) {
    record Relay(@Min(1) int weight) {}
  }

  @Parseable
  @ConfigurationProperties("api")
  record Api(String base) {
    Api {
      base = base + "/api";
    }
  }

  @EnableConfigurationProperties(Api.class)
  static class ApiApp {}

  @Test
  void aConstructorChangesAValueOnlyOnce() {
    new ApplicationContextRunner()
        .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
        .withUserConfiguration(ApiApp.class)
        .withPropertyValues("api.base=shop")
        .run(context -> assertThat(context.getBean(Api.class).base()).isEqualTo("shop/api"));
  }

  @EnableConfigurationProperties(Mail.class)
  static class App {}

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner()
          .withConfiguration(AutoConfigurations.of(AssayAutoConfiguration.class))
          .withUserConfiguration(App.class);

  @Test
  void validPropertiesGetTheDefaultsOfBothLibraries() {
    runner
        .withPropertyValues("mail.host=a.example", "mail.max-size=2KB")
        .run(
            context ->
                assertThat(context.getBean(Mail.class))
                    .isEqualTo(
                        new Mail(
                            "a.example", 25, 3, Optional.of(DataSize.ofKilobytes(2)), List.of())));
  }

  @Test
  void theFailureListsEveryFaultWithItsOrigin() {
    runner
        .withPropertyValues("mail.port=0", "mail.max-tries=hunter2", "mail.relays[0].weight=0")
        .run(
            context ->
                assertThat(context)
                    .getFailure()
                    .rootCause()
                    .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> {
                          assertThat(e.issues())
                              .extracting(issue -> issue.path() + " " + issue.code())
                              .containsExactly(
                                  "mail.max-tries invalid_format",
                                  "mail.host required",
                                  "mail.port too_small",
                                  "mail.relays[0].weight too_small");
                          assertThat(e.getMessage())
                              .contains(
                                  "[mail.port from \"mail.port\" from property source \"test\"]")
                              .doesNotContain("hunter2");
                        }));
  }

  @Test
  void aRecordWithoutAnyPropertyIsCheckedToo() {
    runner.run(
        context ->
            assertThat(context)
                .getFailure()
                .rootCause()
                .hasMessageContaining("mail.host is required"));
  }
}
