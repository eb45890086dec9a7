package dev.assay.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Options;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class AssayAutoConfigurationTest {
  private static final AutoConfigurations ASSAY =
      AutoConfigurations.of(AssayAutoConfiguration.class);

  private final ApplicationContextRunner runner =
      new ApplicationContextRunner().withConfiguration(ASSAY);

  @Test
  void eachPropertySetsItsOption() {
    Options expected =
        Options.defaults()
            .withCoercion(true)
            .withEcho(Echo.NONE)
            .withNumberLocale(Locale.GERMANY)
            .withMaxIssues(3)
            .withMaxDepth(4)
            .withMaxValues(7)
            .withMaxBytes(1 << 20);
    runner
        .withPropertyValues(
            "assay.coercion=true",
            "assay.echo=none",
            "assay.number-locale=de-DE",
            "assay.max-issues=3",
            "assay.max-depth=4",
            "assay.max-values=7",
            "assay.max-bytes=1MB")
        .run(
            context ->
                assertThat(context.getBean(Options.class))
                    .usingRecursiveComparison()
                    .isEqualTo(expected));
  }

  @Test
  void withoutPropertiesTheDefaultsHold() {
    runner.run(context -> assertThat(context.getBean(Options.class)).isSameAs(Options.defaults()));
  }
}
