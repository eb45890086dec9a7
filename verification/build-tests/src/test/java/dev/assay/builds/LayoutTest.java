package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Parser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Packages, source sets and options. */
class LayoutTest {
  private static final String ITEM = "@Parseable record Item(List<@Min(1) Integer> sizes) {}";
  private static final String BAD_ITEM = "{'sizes': [0]}";

  @TempDir Path root;

  @ParameterizedTest
  @EnumSource
  void theDefaultPackage(Tool tool) throws IOException {
    Project project = new Project(root).add("Item", ITEM);
    project.add("Box", "@Parseable @Derive(name = \"Part\", partial = true) record Box(Item a) {}");
    Program program = project.build(tool);
    assertThat(program.parse("Part", "{'a': " + BAD_ITEM + "}")).isEqualTo("a.sizes[0]:too_small");
    assertThat(Program.parse(Parser.forType(program.load("Item")), BAD_ITEM))
        .isEqualTo("sizes[0]:too_small");
  }

  @ParameterizedTest
  @EnumSource
  void testSourcesInThePackageOfMainSources(Tool tool) throws IOException {
    Project main = new Project(root.resolve("main")).add("p.Item", ITEM);
    main.compile(tool).assertSilent();
    Project test = new Project(root.resolve("test")).dependsOn(List.of(main.classes));
    test.add("p.Fixture", "@Parseable record Fixture(Item item) {}");
    Program program = (tool == Tool.JAVAC ? test.options("-Xlint:all") : test).build(tool);
    assertThat(program.parse("p.Item", BAD_ITEM)).isEqualTo("sizes[0]:too_small");
    assertThat(program.parse("p.Fixture", "{'item': {}}")).isEqualTo("item.sizes:required");
  }

  @Test
  void theFacadeCanBeRenamed() throws IOException {
    Project project = new Project(root).add("p.Item", ITEM).add("p.Parsers", "class Parsers {}");
    Program program = project.options("-Aassay.facade=Inputs").build(Tool.JAVAC);
    Parser<?> parser = (Parser<?>) program.call("p.Inputs", "of", program.load("p.Item"));
    assertThat(Program.parse(parser, BAD_ITEM)).isEqualTo("sizes[0]:too_small");
  }

  @Test
  void theFacadeCanBeLeftOut() throws IOException {
    Project project = new Project(root).add("p.Item", ITEM).options("-Aassay.facade=none");
    project.compile(Tool.JAVAC).assertSilent();
    assertThat(project.generatedSources())
        .containsOnlyKeys("p/ItemParser.java", "p/ItemValidator.java");
  }

  @Test
  void theOptionRaisesNoWarningInAModuleWithoutRecords() throws IOException {
    Project project = new Project(root).add("p.Plain", "class Plain {}");
    project.options("-Aassay.facade=none", "-Xlint:all").compile(Tool.JAVAC).assertSilent();
    assertThat(project.generatedSources()).isEmpty();
  }

  @Test
  void aModuleWithoutTheRuntimeIsLeftAlone() throws IOException {
    Path file = new Project(root).write("A.java", "record A(int a) {}").sources.resolve("A.java");
    List<String> options = List.of("-Xlint:all", "-cp", root.toString(), "-d", root.toString());
    Tool.JAVAC.compile(options, Libraries.PROCESSOR, List.of(file)).assertSilent();
  }

  @Test
  void forTypeSaysWhenTheProcessorWasOnlyOnTheClassPath() throws IOException {
    Project project = new Project(root).add("p.Item", ITEM).options("--release", "17");
    project
        .add(
            "p.Shape",
            "@dev.assay.annotations.Parseable(untagged = true) sealed interface Shape permits Dot {}")
        .add("p.Dot", "record Dot() implements Shape { record Size(int n) {} }");
    project.dependsOn(Libraries.PROCESSOR).processors(List.of());
    project.compile(Jdk.newest(23)).assertSilent();
    for (String name : List.of("p.Item", "p.Dot", "p.Dot$Size")) {
      Class<?> type = project.load().load(name);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Parser.forType(type))
          .withMessageContainingAll(name, "did not run", "annotationProcessorPaths", "JDK 23");
    }
  }
}
