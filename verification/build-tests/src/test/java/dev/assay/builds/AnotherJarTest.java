package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Types from a jar keep their rules, though javac 17 hides type annotations in class files. */
class AnotherJarTest {
  @TempDir static Path root;
  private static Path library;
  private static final Map<Tool, Program> PROGRAMS = new EnumMap<>(Tool.class);

  @BeforeAll
  static void compileTwice() throws IOException {
    Project first = new Project(root.resolve("library")).copy("library");
    first.compile(Tool.JAVAC).assertSilent();
    library = first.jar();
    for (Tool tool : Tool.values()) {
      PROGRAMS.put(tool, user(tool.name()).copy("application").build(tool));
    }
  }

  private static Project user(String folder) throws IOException {
    return new Project(root.resolve(folder)).dependsOn(List.of(library));
  }

  @ParameterizedTest
  @CsvFileSource(files = "src/test/projects/application/cases.txt", delimiter = '|')
  void parses(String type, String json, String expected) {
    PROGRAMS.forEach(
        (tool, program) ->
            assertThat(program.parse("application.Uses$" + type, json))
                .as(tool.name())
                .isEqualTo(expected));
  }

  @ParameterizedTest
  @CsvFileSource(files = "src/test/projects/application/calls.txt", delimiter = '|')
  void validatesAndApplies(String method, String expected) {
    PROGRAMS.forEach(
        (tool, program) ->
            assertThat(Program.describe(program.call("application.Calls", method)))
                .as(tool.name())
                .isEqualTo(expected));
  }

  @ParameterizedTest
  @EnumSource
  void misuseOfACompiledTypeIsAnError(Tool tool) throws IOException {
    String source =
        """
        @Parseable record Misuse(
            String emails,
            @Flatten library.Contact contact,
            @library.Handle int count,
            @Default("hi") library.Level level) {}
        """;
    assertThat(user("misuse-" + tool).add("p.Misuse", source).compile(tool).tagged())
        .anyMatch(error -> error.matches("(Misuse.java:3|p.Misuse.contact:) .*emails.*"))
        .anyMatch(error -> error.matches("(Misuse.java:4|p.Misuse.count:) .*@Handle.*"))
        .anyMatch(error -> error.matches("(Misuse.java:5|p.Misuse.level:) .*hi.*"));
  }

  @Test
  void aJarBuiltWithoutTheProcessorIsAnError() throws IOException {
    Project bare = new Project(root.resolve("bare")).options("-proc:none");
    bare.add("a.Item", "@Parseable public record Item(List<@Email String> to) {}");
    bare.compile(Tool.JAVAC).assertSilent();
    Project user = new Project(root.resolve("bare-user")).dependsOn(List.of(bare.jar()));
    user.add("b.Box", "@Parseable record Box(a.Item item) {}");
    assertThat(user.compile(Tool.JAVAC).errors())
        .singleElement()
        .asString()
        .contains("Box.java:1 ", "compiled without Assay's processor");
  }
}
