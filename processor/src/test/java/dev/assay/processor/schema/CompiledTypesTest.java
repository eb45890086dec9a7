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

    URL[] path = {classes.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      Map<?, ?> schema =
          (Map<?, ?>) json(Parser.forType(loader.loadClass("app.Types$Order")).jsonSchema());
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
  }
}
