package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs what Maven made of the projects in {@code src/it}. */
class MavenIT {
  @Test
  void aShadedJarMayRelocateAssayAndTheRecords() throws IOException {
    List<String> lines =
        Jdk.CURRENT
            .java("-cp", "target/it/shaded/target/shaded-1.0.jar", "com.example.Main")
            .lines();
    assertThat(lines)
        .startsWith(
            "Account[name=acme, seats=3]",
            "Account[name=acme, seats=3]",
            "hidden.assay.Issue",
            "must be at least 1, got 0");
    assertThat(lines.get(4)).contains("mindestens 1");
  }
}
