package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks that the BOM and the compatibility check list every published module. */
class PublishingTest {
  private static final Path ROOT = Path.of("../..");

  @Test
  void testsAndExamplesAreNotPublished() throws IOException {
    assertThat(published())
        .contains("runtime")
        .allMatch(module -> module.matches("annotations|runtime|processor|integrations/.*"));
  }

  @Test
  void theBomListsExactlyThePublishedJars() throws IOException {
    List<String> jars =
        published().stream().map(module -> "assay-" + Path.of(module).getFileName()).toList();
    assertThat(
            find(
                "<dependency>\\s*<groupId>dev.assay</groupId>\\s*<artifactId>(.*)<",
                pom("release/bom")))
        .containsExactlyInAnyOrderElementsOf(jars);
  }

  @Test
  void theCompatibilityCheckCoversEveryApiPackage() throws IOException {
    List<String> modules = new ArrayList<>();
    List<String> packages = new ArrayList<>();
    for (String module : published()) {
      if (!Files.exists(ROOT.resolve(module + "/src/main/no-api"))) {
        modules.add(module);
        packages.addAll(exported(ROOT.resolve(module + "/src/main/java")));
      }
    }
    String script = Files.readString(ROOT.resolve("release/check-compatibility"));
    assertThat(array("modules", script)).containsExactlyInAnyOrderElementsOf(modules);
    assertThat(array("packages", script)).containsExactlyInAnyOrderElementsOf(packages);
  }

  /** Returns the folders of the modules whose jars are deployed. */
  private static List<String> published() throws IOException {
    List<String> modules = new ArrayList<>();
    for (String module : find("<module>(.*)</module>", pom("."))) {
      String pom = pom(module);
      if (!pom.contains("<maven.deploy.skip>true<") && !pom.contains("<packaging>pom<")) {
        modules.add(module);
      }
    }
    return modules;
  }

  /** Without a module declaration, that is every package. */
  private static List<String> exported(Path sources) throws IOException {
    Path declaration = sources.resolve("module-info.java");
    if (Files.exists(declaration)) {
      return find("exports ([\\w.]+);", Files.readString(declaration));
    }
    try (Stream<Path> files = Files.walk(sources)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> sources.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
          .distinct()
          .toList();
    }
  }

  private static List<String> array(String name, String script) {
    return find("(\\S+)", find("(?m)^" + name + "=\\(([^)]*)", script).get(0));
  }

  private static String pom(String module) throws IOException {
    return Files.readString(ROOT.resolve(module).resolve("pom.xml"));
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
