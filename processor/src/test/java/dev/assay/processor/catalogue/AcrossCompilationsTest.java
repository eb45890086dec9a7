package dev.assay.processor.catalogue;

import static dev.assay.processor.Compilations.assertClean;
import static dev.assay.processor.Compilations.assertReports;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.processor.AssayProcessor;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Errors that concern a type which an earlier compilation left on the class path. */
class AcrossCompilationsTest {
  private static final String IMPORTS = "import dev.assay.annotations.*; import java.util.*;";

  @TempDir static Path classes;

  @BeforeAll
  static void compileLibrary() throws IOException {
    save(
        Compiler.javac().withProcessors(new AssayProcessor()),
        "lib.Lib",
        """
        public class Lib {
          @Parseable public record Name(@Alias("surname") @Size(min = 2) String last) {}
          @Parseable public record User(@Flatten(prefix = "user_") Name name) {}
          @Parseable public record Open(@Rest Map<String, String> rest) {}
          @Parseable(shape = Shape.VALUE) public record Sku(@Size(min = 3) String value) {}
        }
        """);
    save(
        Compiler.javac().withOptions("-proc:none"),
        "lib.Bare",
        """
        public class Bare {
          @Parseable public record Point(int x) {}
          public enum Size { SMALL, @Name("SMALL") LITTLE }
        }
        """);
  }

  @Test
  void aTypeThatWasCompiledWithoutTheProcessor() {
    assertReports(
        Problem.NOT_GENERATED,
        "@Parseable record R(@Default(\"{}\") lib.Bare.Point p) {} // here",
        classPath());
  }

  @Test
  void aCompiledEnumsFaultStandsWhereItIsUsed() {
    assertReports(
        Problem.NAME_REPEATED, "@Parseable record R(lib.Bare.Size s) {} // here", classPath());
  }

  @Test
  void compiledKeysOverlap() {
    List<String> messages =
        assertReports(
            Problem.FLATTEN_OVERLAP,
            "@Parseable record R(int user_surname, @Flatten lib.Lib.User user) {} // here",
            classPath());
    assertThat(messages.get(0)).contains("'user_surname'");
  }

  @Test
  void aCompiledRestCannotBeFlattened() {
    assertReports(
        Problem.FLATTEN_REST,
        "@Parseable record R(@Flatten lib.Lib.Open open) {} // here",
        classPath());
  }

  @Test
  void whatReachesACompiledTypeIsAccepted() {
    assertClean(
        """
        @Parseable(unknown = Unknown.REJECT) record Flat(int n, @Flatten lib.Lib.User user) {}
        @Parseable record R(
            @Default("x") lib.Lib.Sku sku,
            @Default("{}") lib.Lib.Name name,
            @Default("{\\"n\\":1,\\"user_last\\":\\"x\\"}") Flat flat,
            Map<lib.Lib.Sku, String> names) {}
        """,
        classPath());
  }

  @Test
  void whatSurroundsACompiledTypeIsStillChecked() {
    assertReports(
        Problem.DEFAULT_INVALID,
        """
        @Parseable(unknown = Unknown.REJECT) record Flat(@Flatten lib.Lib.User user) {}
        @Parseable record R(
            @Default("{") lib.Lib.Name name, // here
            @Default("[{},{}]") @Size(max = 1) List<lib.Lib.Name> names, // here
            @Default("{\\"last\\":\\"x\\"}") Flat flat) {} // here
        """,
        classPath());
  }

  @Test
  void aUnionThatIsRecompiledWithoutItsMembers() throws IOException {
    save(
        Compiler.javac().withProcessors(new AssayProcessor()),
        "test.Pets",
        """
        @Parseable(untagged = true) sealed interface Pet permits Dog, Cat {}
        @Parseable record Dog(String type) implements Pet {}
        @Parseable record Cat(String name) implements Pet {}
        @Parseable(untagged = true) sealed interface Id permits Word {}
        @Parseable(shape = Shape.VALUE) record Word(String text) implements Id {}
        """);
    List<String> messages =
        assertReports(
            Problem.DISCRIMINATOR_TAKEN,
            "@Parseable(discriminator = \"type\") sealed interface Pet permits Dog, Cat {} // here",
            classPath());
    assertThat(messages.get(0)).startsWith("Dog ");
    assertReports(
        Problem.MEMBER_NOT_OBJECT,
        "@Parseable(discriminator = \"type\") sealed interface Id permits Word {} // here",
        classPath());
  }

  private static String[] classPath() {
    return new String[] {
      "-cp", classes + File.pathSeparator + System.getProperty("java.class.path")
    };
  }

  private static void save(Compiler compiler, String name, String source) throws IOException {
    String place = name.substring(0, name.indexOf('.'));
    Compilation compilation =
        compiler.compile(
            JavaFileObjects.forSourceString(name, "package " + place + ";" + IMPORTS + source));
    Path folder = Files.createDirectories(classes.resolve(place));
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        try (InputStream bytes = file.openInputStream()) {
          Files.copy(bytes, folder.resolve(Path.of(file.getName()).getFileName()));
        }
      }
    }
  }
}
