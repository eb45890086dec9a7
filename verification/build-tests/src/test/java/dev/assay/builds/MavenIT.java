package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs what Maven made of the projects in {@code src/it}. */
class MavenIT {
  @Test
  void oneDependencyAndOneProcessorPathAreEnough() throws IOException {
    Path jar = Path.of("target/it/consumer/target/consumer-1.0.jar");
    String classPath = Libraries.join(Libraries.both(List.of(jar), Libraries.RUNTIME));
    Outcome run =
        Jdk.CURRENT.java(
            "-cp",
            classPath,
            "com.example.Main",
            "{\"username\": \"ada\", \"email\": \"ada@example.com\", \"age\": 36}",
            "{\"username\": \"ada\", \"age\": 16}");
    assertThat(run.lines())
        .containsExactly(
            "Signup[username=ada, email=ada@example.com, age=36]",
            " * age must be at least 18, got 16",
            " * email is required");
  }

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
