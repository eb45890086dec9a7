package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.processor.AssayProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Gradle would be told. Gradle itself does not run here. */
class GradleDescriptorTest {
  private static final String ISOLATING = "org.gradle.annotation.processing.isolating";

  @TempDir Path root;

  @Test
  void everyProcessorIsDescribed() throws IOException {
    assertThat(lines("gradle/incremental.annotation.processors"))
        .contains(AssayProcessor.class.getName() + ",dynamic")
        .map(line -> line.substring(0, line.indexOf(',')))
        .isEqualTo(lines("services/" + Processor.class.getName()));
  }

  private static List<String> lines(String name) throws IOException {
    try (var loader = Libraries.loader(Libraries.of(AssayProcessor.class), null);
        InputStream file = loader.getResourceAsStream("META-INF/" + name)) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  @Test
  void itIsIsolatingOnlyWithoutTheFacade() {
    assertThat(optionsWith("none")).containsExactlyInAnyOrder("assay.facade", ISOLATING);
    assertThat(optionsWith("Inputs")).containsExactly("assay.facade");
  }

  private Set<String> optionsWith(String facade) {
    List<String> options = List.of("-Aassay.facade=" + facade, "-proc:only", "-d", root.toString());
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, options, List.of("java.lang.Object"), null);
    Processor processor = new AssayProcessor();
    task.setProcessors(List.of(processor));
    assertThat(task.call()).isTrue();
    return processor.getSupportedOptions();
  }
}
