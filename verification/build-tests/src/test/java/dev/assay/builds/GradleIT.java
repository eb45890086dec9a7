package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Builds the manual's Gradle projects offline, from the repository that the Maven projects filled.
 */
class GradleIT {
  private static final Path REPOSITORY =
      Path.of(System.getProperty("assay.repository", "target/repository")).toAbsolutePath();

  /**
   * Under {@code target}, and left there: the daemon still writes files after {@code --stop} has
   * returned, so deleting the folder can fail.
   */
  private Path root;

  private Path gradle;
  private Path project;

  @BeforeEach
  void copyTheProject() throws IOException {
    gradle =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, "gradle"))
            .filter(Files::isExecutable)
            .findFirst()
            .orElse(null);
    assumeTrue(gradle != null, "Gradle is not on the PATH");
    root = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "gradle");
    project = root.resolve("incremental");
    copy(Path.of("src/test/projects/gradle"), project);
  }

  /** The daemon is this test's own, since Gradle's home is in its scratch folder. */
  @AfterEach
  void stopTheDaemon() throws IOException {
    if (gradle != null) {
      run(project, "--stop");
    }
  }

  @Test
  void eachIncrementalBuildEqualsACleanOneAndLeavesOtherRecordsAlone() throws IOException {
    run(project, "testClasses");
    assertThat(outputs(project))
        .containsKeys(
            "classes/java/main/shop/Parsers.class", "classes/java/test/shop/FixtureParser.class");

    assertThat(afterEdit("Line", text -> text.replace("@Min(1)", "@Min(2)")))
        .contains("LineParser", "Parsers")
        .doesNotContain("AddressParser", "Plain");
    assertThat(afterEdit("Order", text -> text.replace("Line line,", "Line line, int count,")))
        .contains("OrderPatchParser")
        .doesNotContain("LineParser");
    assertThat(afterEdit("Plain", text -> text.replace("{}", "{ int n; }")))
        .contains("Plain")
        .doesNotContain("OrderParser");
    assertThat(
            afterEdit(
                "Added",
                text -> "package shop; @dev.assay.annotations.Parseable record Added(int n) {}"))
        .contains("AddedParser")
        .doesNotContain("OrderParser");
    assertThat(afterEdit("Address", text -> null))
        .contains("Parsers")
        .doesNotContain("OrderParser");
  }

  @Test
  void theGuidesProjectPassesItsTests() throws IOException {
    Path guide = root.resolve("guide");
    copy(Path.of("src/it/guide"), guide);
    run(guide, "test");
    assertThat(guide.resolve("build/test-results/test/TEST-com.example.ServerTest.xml"))
        .content()
        .contains("<testcase");
  }

  /** Edits, adds or deletes a source, compares the two builds, and returns the classes compiled. */
  private List<String> afterEdit(String type, UnaryOperator<String> edit) throws IOException {
    Path source = project.resolve("src/main/java/shop/" + type + ".java");
    String text = edit.apply(Files.exists(source) ? Files.readString(source) : "");
    if (text == null) {
      Files.delete(source);
    } else {
      Files.writeString(source, text);
    }
    Path classes = project.resolve("build/classes/java/main/shop");
    Map<Path, FileTime> before = new HashMap<>();
    for (Path file : files(classes)) {
      before.put(file, Files.getLastModifiedTime(file));
    }
    run(project, "testClasses");

    Path clean = root.resolve("clean-" + type);
    copy(project, clean);
    run(clean, "testClasses");
    assertThat(outputs(project)).isEqualTo(outputs(clean));

    List<String> compiled = new ArrayList<>();
    for (Path file : files(classes)) {
      if (!Files.getLastModifiedTime(file).equals(before.get(file))) {
        compiled.add(file.getFileName().toString().replace(".class", ""));
      }
    }
    return compiled;
  }

  private String run(Path folder, String task) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            gradle.toString(),
            task,
            "--offline",
            "-g",
            root.resolve("home").toString(),
            "-Dmaven.repo.local=" + REPOSITORY,
            "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().put("JAVA_HOME", Jdk.CURRENT.home().toString());
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }

  /** Returns a checksum of each class, resource and generated source. */
  private static Map<String, Integer> outputs(Path project) throws IOException {
    Map<String, Integer> checksums = new TreeMap<>();
    Path build = project.resolve("build");
    for (String folder : List.of("classes", "generated")) {
      for (Path file : files(build.resolve(folder))) {
        checksums.put(
            build.relativize(file).toString().replace('\\', '/'),
            Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return checksums;
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path relative = from.relativize(file);
      if (!relative.startsWith("build") && !relative.startsWith(".gradle")) {
        Files.createDirectories(to.resolve(relative).getParent());
        Files.copy(file, to.resolve(relative));
      }
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
