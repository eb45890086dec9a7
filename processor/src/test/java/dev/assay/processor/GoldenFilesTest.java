package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds generated code to the files in {@code src/test/golden}, so that a change to it is seen in
 * review. The README there says how to refresh them.
 */
class GoldenFilesTest {
  private static final Path FOLDER = Path.of("src/test/golden");

  @ParameterizedTest
  @ValueSource(strings = {"Signup", "Pet", "Member", "Page"})
  void generatedCodeIsAsRecorded(String name) throws IOException {
    Compilation compilation =
        Compilations.assertClean(Files.readString(FOLDER.resolve(name + ".source.txt")));
    StringBuilder generated = new StringBuilder();
    for (String kind : List.of("Parser", "Validator", "Encoder")) {
      JavaFileObject file = compilation.generatedSourceFile("test." + name + kind).orElse(null);
      generated.append(file == null ? "" : file.getCharContent(false));
    }
    Path golden = FOLDER.resolve(name + ".generated.txt");
    if (Boolean.getBoolean("golden.refresh")) {
      Files.writeString(golden, generated);
    }
    assertThat(generated.toString())
        .as("%s; if the change is meant, run with -Dgolden.refresh", golden)
        .isEqualToNormalizingNewlines(Files.readString(golden));
  }
}
