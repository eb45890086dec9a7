package dev.assay.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseTest {
  @Test
  void theVersionIsThePoms() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .containsIgnoringWhitespaces(
            "<artifactId>assay-parent</artifactId><version>" + Release.VERSION + "</version>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", Release.VERSION})
  void classesOfThisAndEarlierProcessorsRun(String processor) {
    assertThatNoException().isThrownBy(() -> Release.require(processor));
  }

  @Test
  void aNewerProcessorIsRefusedWithBothVersions() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Release.require("99.0.0"))
        .withMessageContainingAll("assay-processor 99.0.0", "assay-runtime " + Release.VERSION);
  }

  @ParameterizedTest
  @CsvSource({
    "0.2.0, 0.2.1, true",
    "0.9.0, 0.10.0, true",
    "0.10.0, 0.9.0, false",
    "0.99.99, 1.0.0, true",
    "1.0, 1.0.0, false",
    "1.0.0-SNAPSHOT, 1.0.0, false",
    "1.0.0, 1.0.0-rc.2, false"
  })
  void versionsCompareByTheirNumbers(String version, String other, boolean older) {
    assertThat(Release.isOlder(version, other)).isEqualTo(older);
  }
}
