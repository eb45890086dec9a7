package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Assay beside other processors, before them and after them. */
class OtherProcessorsTest {
  @TempDir static Path shared;
  private static List<Path> others;

  @TempDir Path root;

  @BeforeAll
  static void compileTheOtherProcessors() throws IOException {
    Project project = new Project(shared).copy("processors").options("-proc:none");
    project.compile(Tool.JAVAC).assertSilent();
    Path services = Files.createDirectories(project.classes.resolve("META-INF/services"));
    Files.write(
        services.resolve(Processor.class.getName()), List.of("other.Lister", "other.Generator"));
    others = List.of(project.jar());
  }

  private Project beside(List<Path> other, boolean assayFirst) throws IOException {
    return new Project(root)
        .dependsOn(other)
        .processors(
            assayFirst
                ? Libraries.both(Libraries.PROCESSOR, other)
                : Libraries.both(other, Libraries.PROCESSOR));
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, true", "JAVAC, false", "ECJ, true", "ECJ, false"})
  void typesThatAnotherProcessorGenerates(Tool tool, boolean assayFirst) throws IOException {
    Program program = beside(others, assayFirst).copy("generated").build(tool);
    String good = "{'color': 'RED', 'parts': [{'to': ['a@b.co']}], 'n': 2, 'tag': 'ab', 'max': 7}";
    assertThat(program.parse("late.Order", good))
        .isEqualTo("Order[color=RED, parts=[Part[to=[a@b.co]]], n=2, tag=ab, max=7]");
    String bad =
        "{'color': 'X', 'parts': [{'to': ['a']}, {'to': []}], 'n': 1, 'tag': '', 'max': 8}";
    assertThat(program.parse("late.Order", bad))
        .isEqualTo(
            "color:not_allowed parts[0].to[0]:invalid_format parts:too_big n:custom"
                + " tag:too_small max:too_big");
    assertThat(program.parse("late.Part", "{'to': ['a']}")).isEqualTo("to[0]:invalid_format");
    assertThat(program.parse("late.Tagged", "{'tag': ''}")).isEqualTo("tag:too_small");
    assertThat(program.parse("late.Tags", "{'tags': ['']}")).isEqualTo("tags[0]:too_small");
  }

  @ParameterizedTest
  @EnumSource
  void aTypeThatNeverComesIsReportedWhereItIsUsed(Tool tool) throws IOException {
    Project project = new Project(root).add("p.A", "@Parseable record A(\nMissing m) {}");
    project.add("p.B", "@Parseable record B(A a) {}");
    Outcome outcome = project.compile(tool);
    assertThat(outcome.tagged())
        .singleElement()
        .asString()
        .contains("Missing", "[assay.unresolved]");
    assertThat(outcome.tagged()).allMatch(error -> error.matches("(A.java:2|p.A.m:) .*"));
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, true", "JAVAC, false", "ECJ, true", "ECJ, false"})
  void anotherProcessorStillSeesAssaysAnnotations(Tool tool, boolean assayFirst)
      throws IOException {
    Project project = beside(others, assayFirst).add("p.A", "@Parseable record A(int a) {}");
    assertThat(project.build(tool).parse("p.A", "{}")).isEqualTo("a:required");
    assertThat(project.classes.resolve("parseable.txt")).hasContent("p.A");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lombok(boolean assayFirst) throws IOException {
    // Lombok patches the compiler that it runs in, so it gets one of its own.
    Project project = beside(Libraries.LOMBOK, assayFirst).copy("lombok");
    assertThat(project.options("--release", "17").compile(Jdk.CURRENT).errors()).isEmpty();
    Program program = project.load();
    assertThat(Program.describe(program.call("built.Calls", "validateBuilt")))
        .isEqualTo("to[0]:invalid_format age:too_small");
    assertThat(program.parse("built.Member", "{'to': [], 'age': 20, 'plan': 'PRO', 'fee': 5}"))
        .isEqualTo("Member[to=[], age=20, plan=PRO, fee=Member.Money(cents=5)]");
    assertThat(program.parse("built.Member", "{'to': null, 'age': 1, 'plan': 'PRO', 'fee': -5}"))
        .isEqualTo("to:required age:too_small fee:too_small");
  }
}
