package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With only Assay's annotations, no lint category warns, not even processing. */
class LintTest {
  @TempDir Path root;

  @Test
  void thisJdk() throws IOException {
    Program program = strict().build(Tool.JAVAC);
    assertThat(program.parse("library.Sku", "'x'")).isEqualTo(":invalid_format");
  }

  @Test
  void theNewestJdk() throws IOException {
    Project project = strict().options("--release", "17");
    project.compile(Jdk.newest(18)).assertSilent();
    assertThat(project.load().parse("library.Sku", "'x'")).isEqualTo(":invalid_format");
  }

  private Project strict() throws IOException {
    return new Project(root).copy("library").options("-Xlint:all", "-Werror");
  }
}
