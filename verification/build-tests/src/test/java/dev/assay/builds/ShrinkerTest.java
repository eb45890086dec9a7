package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A program prints the same after ProGuard, given the rules in the runtime's jar. */
@EnabledIfSystemProperty(named = "assay.slow", matches = "true")
class ShrinkerTest {
  private static final Path QUICKSTART = Path.of("../../examples/quickstart/src/main");
  private static final Path JAVA_BASE = Jdk.CURRENT.home().resolve("jmods/java.base.jmod");

  @TempDir Path root;

  @BeforeAll
  static void needsTheModuleFiles() {
    assumeTrue(Files.exists(JAVA_BASE), "ProGuard needs a JDK that has its jmods folder");
  }

  @Test
  void theQuickStart() throws IOException {
    Project project = new Project(root).copy(QUICKSTART.resolve("java"));
    Path jar =
        shrinkAndCompare(
            project, QUICKSTART.resolve("resources"), "dev.assay.example.quickstart.Quickstart");
    System.out.println("The quick start after ProGuard: " + Files.size(jar) / 1024 + " KiB");
    assertThat(Files.size(jar)).isLessThan(240 * 1024);
  }

  @Test
  void aProgramThatLooksTypesUp() throws IOException {
    Path resources = Files.createDirectory(root.resolve("resources"));
    shrinkAndCompare(new Project(root).copy("shrunk"), resources, "shop.Main");
  }

  private Path shrinkAndCompare(Project project, Path resources, String main) throws IOException {
    List<Path> program = Libraries.both(project.classPath(), List.of(resources));
    project.dependsOn(Libraries.JSPECIFY).compile(Tool.JAVAC).assertSilent();
    Path jar = root.resolve("shrunk.jar");
    List<String> rules = new ArrayList<>();
    for (Path input : program) {
      rules.add("-injars '" + input.toAbsolutePath() + "'(!META-INF/**,!module-info.class)");
    }
    rules.add("-outjars '" + jar + "'");
    rules.add("-libraryjars '" + JAVA_BASE + "'(!**.jar;!module-info.class)");
    rules.add(
        "-include '" + Parser.class.getResource("/META-INF/proguard/assay-runtime.pro") + "'");
    rules.add("-keep class " + main + " { public static void main(java.lang.String[]); }");
    Path configuration = Files.write(root.resolve("rules.pro"), rules);
    String tools = System.getProperty("java.class.path");
    Outcome proguard = Jdk.CURRENT.java("-cp", tools, "proguard.ProGuard", "@" + configuration);
    assertThat(proguard.succeeded()).as(proguard.output()).isTrue();

    List<String> before = Jdk.CURRENT.java("-cp", Libraries.join(program), main).lines();
    assertThat(before).hasSizeGreaterThan(3);
    assertThat(Jdk.CURRENT.java("-cp", jar.toString(), main).lines()).isEqualTo(before);
    return jar;
  }
}
