package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.engine.Release;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The current processor with a runtime of another version on the compile class path. */
class OlderRuntimeTest {
  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void theLastReleaseGetsOneErrorWithBothVersions(Tool tool) throws IOException {
    assertThat(user(LastRelease.build().runtime()).compile(tool).errors())
        .singleElement()
        .asString()
        .contains("assay-processor " + Release.VERSION, "assay-runtime 0.1.0", "[assay.version]");
  }

  @Test
  void aRuntimeThatStatesAnOlderVersionIsAnError() throws IOException {
    assertThat(user(runtimeStating("0.1.9")).compile(Tool.JAVAC).tagged())
        .singleElement()
        .asString()
        .contains("assay-runtime 0.1.9");
  }

  @Test
  void aNewerRuntimeIsAccepted() throws IOException {
    Program program = user(runtimeStating("99.0.0")).build(Tool.JAVAC);
    assertThat(program.parse("p.A", "{'n': 1}")).isEqualTo("A[n=1]");
  }

  private Project user(List<Path> runtime) throws IOException {
    return new Project(root.resolve("user"))
        .runtime(runtime)
        .add("p.A", "@Parseable record A(int n) {}")
        .add("p.B", "@Parseable record B(A a) {}");
  }

  /** Returns the current runtime behind a class that gives it another version. */
  private List<Path> runtimeStating(String version) throws IOException {
    Project stand = new Project(root.resolve("runtime")).options("-proc:none");
    stand.add(
        "dev.assay.engine.Release",
        "public class Release { public static final String VERSION = \"" + version + "\"; }");
    stand.compile(Tool.JAVAC).assertSilent();
    return stand.classPath();
  }
}
