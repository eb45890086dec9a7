package dev.assay.processor.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.processor.AssayProcessor;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A schema takes what it needs of a compiled type from that type's parser. */
class CompiledTypesTest {
  @TempDir Path classes;

  private void compile(String packageName, String members) {
    String source =
        "package %s; import dev.assay.annotations.*; import java.util.*; public class Types { %s }"
            .formatted(packageName, members);
    String classPath = classes + File.pathSeparator + System.getProperty("java.class.path");
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                null,
                null,
                null,
                List.of("-d", classes.toString(), "-cp", classPath),
                null,
                List.of(JavaFileObjects.forSourceString(packageName + ".Types", source)));
    task.setProcessors(List.of(new AssayProcessor()));
    assertThat(task.call()).isTrue();
  }

  private String schemaOf(String type) throws Exception {
    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      return Parser.forType(loader.loadClass(type)).jsonSchema();
    }
  }

  private static Object json(String text) {
    return Primitives.any().parse(Input.json(text.replace('\'', '"'))).orElseThrow();
  }

  @Test
  void constraintsNamesDefaultsAndSecretsCarryOver() throws Exception {
    compile(
        "library",
        """
        @Parseable(shape = Shape.VALUE) public record Item(@Min(1) @Max(9) int value) {}
        @Parseable public record Box(List<@Size(max = 2) String> tags) {}
        @Parseable(shape = Shape.VALUE) public record Token(@Secret String value) {}
        """);
    compile(
        "app",
        """
        @Parseable(shape = Shape.VALUE) public record Item(boolean value) {}
        @Parseable public record Order(
            @Default("3") library.Types.Item theirs,
            Item ours,
            @Default("hunter2") library.Types.Token token,
            @Flatten(prefix = "box_") library.Types.Box box) {}
        """);

    Map<?, ?> schema = (Map<?, ?>) json(schemaOf("app.Types$Order"));
    assertThat(schema.get("properties"))
        .isEqualTo(
            json(
                """
                  {'theirs': {'default': 3, '$ref': '#/$defs/Item'},
                   'ours': {'$ref': '#/$defs/Types.Item'},
                   'token': {'$ref': '#/$defs/Token'},
                   'box_tags': {'type': 'array', 'items': {'type': 'string', 'maxLength': 2}}}"""));
    assertThat(schema.get("$defs"))
        .isEqualTo(
            json(
                """
                  {'Item': {'type': 'integer', 'minimum': 1, 'maximum': 9},
                   'Types.Item': {'type': 'boolean'},
                   'Token': {'writeOnly': true, 'type': 'string'}}"""));
  }

  @Test
  void noDefaultShowsASecretOfAnyDepth() throws Exception {
    compile(
        "library",
        """
        @Parseable(shape = Shape.VALUE) public record Token(@Secret String value) {}
        @Parseable(shape = Shape.VALUE) public record Wrapped(Token token) {}
        @Parseable public record Login(String user, @Secret String password) {}
        @Parseable public record Server(Login login) {}
        @Parseable public record Ring(List<@Secret String> keys) {}
        @Parseable public record Rings(List<Ring> all) {}
        @Parseable public record Point(int x) {}
        @Parseable(untagged = true) public sealed interface Either {
          record Only(Token token) implements Either {}
        }
        public static class Unwrap implements dev.assay.Transformer<Token, String> {
          public dev.assay.Result<String> apply(Token token) {
            return dev.assay.Result.ok(token.value());
          }
        }
        @Parseable public record Plain(@Transform(Unwrap.class) String text) {}
        """);
    compile(
        "app",
        """
        @Parseable public record Ours(library.Types.Token token) {}
        @Parseable public record Config(
            @Default("hunter1") library.Types.Wrapped wrapped,
            @Default("{`user`:`a`,`password`:`hunter2`}") library.Types.Login login,
            @Default("{`login`:{`user`:`a`,`password`:`hunter3`}}") library.Types.Server server,
            @Default("{`all`:[{`keys`:[`hunter4`]}]}") Optional<library.Types.Rings> rings,
            @Default("{`token`:`hunter5`}") library.Types.Either either,
            @Default("{`text`:`hunter6`}") library.Types.Plain plain,
            @Default("[`hunter7`]") List<library.Types.Token> tokens,
            @Default("{`token`:`hunter8`}") Ours ours,
            @Default("[]") List<library.Types.Point> none,
            @Default("{`x`:1}") library.Types.Point point) {}
        """
            .replace("`", "\\\""));

    assertThat(schemaOf("app.Types$Config").replaceAll("\\s", ""))
        .doesNotContain("hunter")
        .contains("\"default\":[]", "\"default\":{\"x\":1}");
  }
}
