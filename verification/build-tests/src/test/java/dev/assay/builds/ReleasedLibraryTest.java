package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.assay.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Newly compiled records nest, flatten and derive the types of a jar that the last release built.
 * The sources and the expected results are those that {@link AnotherJarTest} had at that release.
 */
class ReleasedLibraryTest {
  @TempDir static Path root;
  private static Path application;
  private static Program mixed;
  private static Program recompiled;

  @BeforeAll
  static void compile() throws IOException {
    LastRelease release = LastRelease.build();
    application = release.sample("application");
    Path sources = release.sample("library");
    Project library = release.project(root.resolve("library")).copy(sources);
    library.compile(Tool.JAVAC).assertSilent();
    mixed =
        new Project(root.resolve("mixed"))
            .dependsOn(List.of(library.jar()))
            .copy(application)
            .build(Tool.JAVAC);
    recompiled =
        new Project(root.resolve("recompiled")).copy(sources).copy(application).build(Tool.JAVAC);
  }

  static Stream<Arguments> parses() throws IOException {
    return rows("cases.txt").map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource
  void parses(String type, String json, String expected) {
    assertThat(mixed.parse("application.Uses$" + type, json)).isEqualTo(expected);
  }

  static Stream<Arguments> validatesAndApplies() throws IOException {
    return rows("calls.txt").map(Arguments::of);
  }

  @ParameterizedTest
  @MethodSource
  void validatesAndApplies(String method, String expected) {
    assertThat(Program.describe(mixed.call("application.Calls", method))).isEqualTo(expected);
  }

  static Stream<Object> hasTheSchemaThatRecompilingGives() throws IOException {
    return rows("cases.txt").map(row -> row[0]).distinct();
  }

  @ParameterizedTest
  @MethodSource
  void hasTheSchemaThatRecompilingGives(String type) throws IOException {
    assertThat(schema(mixed, type)).isEqualTo(schema(recompiled, type));
  }

  private static JsonNode schema(Program program, String type) throws IOException {
    return new ObjectMapper()
        .readTree(Parser.forType(program.load("application.Uses$" + type)).jsonSchema());
  }

  private static Stream<Object[]> rows(String file) throws IOException {
    return Files.readAllLines(application.resolve(file)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" \\| ", -1));
  }
}
