package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.processor.AssayProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;

/** A processor that is not described makes Gradle compile everything at each edit. */
class GradleDescriptorTest {
  @Test
  void everyProcessorIsDescribed() throws IOException {
    assertThat(lines("gradle/incremental.annotation.processors"))
        .contains(AssayProcessor.class.getName() + ",isolating")
        .map(line -> line.substring(0, line.indexOf(',')))
        .isEqualTo(lines("services/" + Processor.class.getName()));
  }

  private static List<String> lines(String name) throws IOException {
    try (var loader = Libraries.loader(Libraries.of(AssayProcessor.class), null);
        InputStream file = loader.getResourceAsStream("META-INF/" + name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }
}
