package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes that the last release generated behave on this runtime as they did on their own. */
class ReleasedClassesTest {
  private static final String CASES = "src/test/projects/released/cases.txt";

  @TempDir static Path root;
  private static LastRelease release;
  private static Project model;
  private static ClassLoader released;
  private static ClassLoader current;

  @BeforeAll
  static void compile() throws IOException {
    release = LastRelease.build();
    model = release.project(root).copy("released").dependsOn(Libraries.FOREIGN);
    model.compile(Tool.JAVAC).assertSilent();
    released = loader(release.runtime());
    current = loader(Libraries.RUNTIME);
  }

  private static ClassLoader loader(List<Path> runtime) {
    return Libraries.loader(
        Libraries.both(List.of(model.classes), runtime), ClassLoader.getPlatformClassLoader());
  }

  @ParameterizedTest
  @CsvFileSource(files = CASES, delimiter = '|', quoteCharacter = '`', maxCharsPerColumn = -1)
  void parsesValidatesAndSerializes(String type, String outcome, String input) throws Exception {
    assertThat(onBothRuntimes("parse", type, input)).startsWith(outcome);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Scalars",
        "Constraints",
        "Formats",
        "Containers",
        "Account",
        "Shipment",
        "Pet",
        "Id",
        "Point",
        "Sku",
        "Zoo",
        "Existing",
        "AccountPatch",
        "ShipmentPatch",
        "Login"
      })
  void hasTheSameSchemaAndDescription(String type) throws Exception {
    assertThat(onBothRuntimes("describe", type)).contains("\"$schema\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Scalars", "Constraints", "Containers", "Account", "Shipment", "Existing"})
  void validatesARecordOfNulls(String type) throws Exception {
    assertThat(onBothRuntimes("validateNulls", type)).contains(":required");
  }

  @Test
  void validatesValuesBuiltInCode() throws Exception {
    assertThat(onBothRuntimes("validate")).contains("ship_zip:invalid_format");
  }

  @Test
  void appliesPatches() throws Exception {
    assertThat(onBothRuntimes("patch", "{'ship_zip': '54321', 'bill': {'city': 'Rome'}, 'x': 2}"))
        .contains("zip=54321", "city=Rome", "x=2");
    assertThat(onBothRuntimes("patch", "{'to': 0, 'spare': {'city': 'Rome'}}")).startsWith("err");
  }

  @Test
  void findsGenericTypes() throws Exception {
    assertThat(onBothRuntimes("generic")).contains("items[1]:invalid_format");
  }

  /** Keeps the model complete: what it does not call, the other tests cannot protect. */
  @Test
  void theModelCallsEverythingThatGeneratedCodeCan() throws Exception {
    String generated = String.join("\n", model.generatedSources().values());
    Set<String> uncalled = new TreeSet<>();
    try (Stream<Path> files = Files.list(release.runtime().get(0).resolve("dev/assay/spi"))) {
      for (Path file : files.toList()) {
        String name = file.getFileName().toString().replace(".class", "");
        // Node is for integrations, and Generated is an annotation.
        if (!name.startsWith("Node") && !name.equals("Generated")) {
          Stream.of(released.loadClass("dev.assay.spi." + name).getDeclaredMethods())
              .filter(ReleasedClassesTest::isForGeneratedCode)
              .filter(method -> !generated.contains(method.getName() + "("))
              .forEach(method -> uncalled.add(name + "." + method.getName()));
        }
      }
    }
    assertThat(uncalled).isEmpty();
  }

  /** The final methods are those of the public API, and a record's own. */
  private static boolean isForGeneratedCode(Method method) {
    int modifiers = method.getModifiers();
    return (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers))
        && !Modifier.isFinal(modifiers)
        && (!method.getDeclaringClass().isRecord() || Modifier.isStatic(modifiers));
  }

  /**
   * Calls a method of the model's {@code Probe}, and returns the answer that both runtimes gave.
   */
  private static String onBothRuntimes(String method, String... arguments) throws Exception {
    String expected = call(released, method, arguments);
    assertThat(call(current, method, arguments)).isEqualTo(expected);
    return expected;
  }

  private static String call(ClassLoader loader, String method, String[] arguments)
      throws Exception {
    Class<?>[] parameters = Stream.of(arguments).map(String::getClass).toArray(Class<?>[]::new);
    return (String)
        loader
            .loadClass("model.Probe")
            .getMethod(method, parameters)
            .invoke(null, (Object[]) arguments);
  }
}
