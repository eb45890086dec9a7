package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.annotations.Parseable;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The first mistakes that the page on errors shows, with the messages that they really get. */
class MistakesTest {
  private static final ManualPage PAGE = ManualPage.at("docs/reference/errors.md");

  record Plain(String text) {}

  @Parseable
  record Note(String text) {}

  @ParameterizedTest
  @ValueSource(strings = {"Signup", "Order", "Login"})
  void aBadDeclarationFailsTheBuild(String name, @TempDir Path folder) throws IOException {
    Path file = Path.of("src/test/resources/mistakes", name + ".java");
    StringWriter output = new StringWriter();
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      List<String> options =
          List.of("-d", folder.toString(), "-processor", "dev.assay.processor.AssayProcessor");
      compiler.getTask(output, files, null, options, null, files.getJavaFileObjects(file)).call();
    }
    String error = output.toString().lines().findFirst().orElseThrow();
    PAGE.shows(name, error.substring(error.indexOf("error: ")));
  }

  @Test
  void aRecordWithoutAParser() {
    PAGE.shows("no parser", message(catchThrowable(() -> Parsers.of(Plain.class))));
  }

  @Test
  void aRecordWithoutAnEncoder() {
    PAGE.shows("no encoder", message(catchThrowable(() -> Parsers.toJson(new Note("")))));
  }

  private static String message(Throwable thrown) {
    assertThat(thrown).isInstanceOf(IllegalArgumentException.class);
    return thrown.getMessage().replace(MistakesTest.class.getName(), "shop").replace('$', '.');
  }
}
