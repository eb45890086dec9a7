package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Every program ships the annotations and the runtime, so they may grow only on purpose. */
class JarSizeIT {
  /** About one percent above their size with the JDK that compiles them largest. */
  private static final int MAX_KIB = 576;

  @Test
  void theTwoJarsStayWithinTheirBound() throws IOException {
    long bytes = 0;
    for (Path jar : Libraries.RUNTIME) {
      assertThat(jar).hasExtension("jar");
      bytes += Files.size(jar);
    }
    assertThat(bytes / 1024).as("KiB of both jars").isLessThanOrEqualTo(MAX_KIB);
  }
}
