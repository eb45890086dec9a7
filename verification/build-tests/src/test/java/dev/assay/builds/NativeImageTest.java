package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks that the metadata for GraalVM covers what the runtime looks up. No native image is built.
 */
class NativeImageTest {
  private static final Path RUNTIME = Path.of("../../runtime/src/main");

  @TempDir Path root;

  private final Set<String> classes = new TreeSet<>();
  private final Set<String> resources = new TreeSet<>();

  /** A look-up in a further file needs metadata, and a use in the program below. */
  @Test
  void theRuntimeReflectsOnlyWhereItIsKnownTo() throws IOException {
    Pattern lookup =
        Pattern.compile(
            "Class\\.forName|\\.getResource|ResourceBundle|ServiceLoader|MethodHandles\\.\\w*[lL]ookup|Proxy\\.|\\.newInstance\\("
                + "|\\.get(Declared)?(Field|Method|Constructor)s?\\(|\\.getRecordComponents|\\.getPermittedSubclasses");
    List<String> files = new ArrayList<>();
    for (Path file : Project.javaFiles(RUNTIME.resolve("java"))) {
      if (lookup.matcher(Files.readString(file)).find()) {
        files.add(file.getFileName().toString().replace(".java", ""));
      }
    }
    assertThat(files)
        .containsExactlyInAnyOrder(
            "Registry",
            "EnumNames",
            "ContainerParser",
            "Trees",
            "RecordValues",
            "BuiltInMessages",
            "Catalog");
  }

  @Test
  void everyClassAndResourceThatIsLookedUpIsListed() throws Exception {
    Project project =
        new Project(root)
            .add(
                "p.Item",
                "@Parseable(encodable = true, generatedName = \"Thing\") public record Item(Size size, Set<Part> parts) {"
                    + " public record Part(@Min(1) int n) {} @Parseable public enum Size { S } }")
            .add(
                "q.Main",
                "public class Main { public static void run() {"
                    + " Parser.forType(p.Item[].class).parse(Input.json(\"[{}]\")).issues().localized(Locale.GERMANY).pretty();"
                    + " Validator.forType(p.Item.Part.class); Encoder.forType(p.Item.class); Parser.forType(p.Item.Size.class); } }");
    project.compile(Tool.JAVAC).assertSilent();
    run(project.classPath());

    Map<String, JsonNode> listed = new TreeMap<>();
    try (Stream<Path> files = Files.walk(project.classes.resolve("META-INF/native-image"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        new ObjectMapper()
            .readTree(file.toFile())
            .forEach(entry -> listed.put(entry.get("name").asText(), entry));
      }
    }
    assertThat(classes)
        .contains("p.ThingParser", "p.ThingEncoder", "p.Item_PartValidator", "p.Item_SizeParser");
    assertThat(listed.keySet()).containsAll(classes).contains("p.Item[]");
    assertThat(listed.get("p.Item$Part").findValuesAsText("name")).contains("equals", "n");
    assertThat(listed.get("p.Item$Part").fieldNames())
        .toIterable()
        .contains("allDeclaredFields", "allRecordComponents");
    assertThat(listed.get("p.Item$Size").has("allPublicFields")).isTrue();

    List<String> patterns =
        new ObjectMapper()
            .readTree(
                RUNTIME
                    .resolve(
                        "resources/META-INF/native-image/dev.assay/assay-runtime/resource-config.json")
                    .toFile())
            .findValuesAsText("pattern");
    assertThat(resources)
        .contains("dev/assay/report/messages.ini", "AssayMessages_de_DE.properties")
        .allMatch(name -> patterns.stream().anyMatch(name::matches));
  }

  /**
   * Runs the program with a runtime of its own, and notes what it asks its class loader for by
   * name.
   */
  private void run(List<Path> path) throws Exception {
    try (URLClassLoader urls = Libraries.loader(path, null);
        URLClassLoader loader =
            new URLClassLoader(urls.getURLs(), ClassLoader.getPlatformClassLoader()) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                Class<?> found = super.findClass(name);
                if (StackWalker.getInstance()
                        .walk(
                            frames ->
                                frames
                                    .dropWhile(frame -> !frame.getMethodName().equals("loadClass"))
                                    .filter(frame -> !frame.getMethodName().equals("loadClass"))
                                    .findFirst())
                        .orElseThrow()
                        .getMethodName()
                        .startsWith("forName")
                    && name.startsWith("p.")) {
                  classes.add(name);
                }
                return found;
              }

              @Override
              public URL findResource(String name) {
                resources.add(name);
                return super.findResource(name);
              }

              @Override
              public Enumeration<URL> findResources(String name) throws IOException {
                resources.add(name);
                return super.findResources(name);
              }
            }) {
      loader.loadClass("q.Main").getMethod("run").invoke(null);
    }
  }
}
