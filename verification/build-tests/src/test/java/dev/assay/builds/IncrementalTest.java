package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compiling one file over an earlier build's output, as IDEs do, gives what a clean build does. */
class IncrementalTest {
  private static final String ORDER =
      """
      @Parseable @Derive(name = "Draft", omit = "id")
      record Order(int id, List<@Email String> to, Item item, @Flatten(prefix = "x_") Item extra) {}
      """;
  private static final String JSON = "{'id': 1, 'to': ['x'], 'item': {'n': 3}, 'x_n': 3}";

  @TempDir Path root;
  private int cleanBuilds;

  private Project project() throws IOException {
    return new Project(root).add("p.Order", ORDER).add("p.Item", item(1));
  }

  private static String item(int min) {
    return "@Parseable record Item(@Min(" + min + ") int n) {}";
  }

  @Test
  void changingAddingAndDeletingARecord() throws IOException {
    changeAddAndDelete(project());
  }

  @Test
  void withGeneratedSourcesOnTheSourcePath() throws IOException {
    Project project = project();
    project.options("-sourcepath", Libraries.join(List.of(project.sources, project.generated)));
    changeAddAndDelete(project);
  }

  private void changeAddAndDelete(Project project) throws IOException {
    assertThat(project.build(Tool.JAVAC).parse("p.Order", JSON)).isEqualTo("to[0]:invalid_format");

    recompile(project.add("p.Item", item(5)), "Item");
    assertThat(project.load().parse("p.Draft", JSON))
        .isEqualTo("to[0]:invalid_format item.n:too_small x_n:too_small");

    recompile(project.add("p.Order", ORDER.replace("@Email", "@NotBlank")), "Order");
    assertThat(project.load().parse("p.Draft", JSON)).isEqualTo("item.n:too_small x_n:too_small");

    recompile(project.add("p.Note", "@Parseable record Note(Draft d) {}"), "Note");
    assertThat(project.load().parse("p.Note", "{'d': " + JSON + "}"))
        .isEqualTo("d.item.n:too_small d.x_n:too_small");

    // Note's signature makes javac load the old Draft before any processor runs.
    assertThat(
            project.add("p.Order", ORDER).build(Tool.JAVAC).parse("p.Note", "{'d': " + JSON + "}"))
        .startsWith("d.to[0]:invalid_format");

    delete(project, "Note");
    assertThat(project.load().parse("p.Item", "{'n': 3}")).isEqualTo("n:too_small");
    recompile(project.add("p.Order", ORDER.replace("omit = \"id\"", "pick = \"id\"")), "Order");
    assertThat(project.load().parse("p.Draft", JSON)).isEqualTo("Draft[id=1]");
  }

  /** The two versions share no component, or javac 17 itself would crash. */
  @Test
  void anEncodableDerivedRecordThatChanges() throws IOException {
    String point =
        "@Parseable(encodable = true) @Derive(name = \"Part\", omit = \"%s\")"
            + " record Point(int x, int y) {}";
    Project project = new Project(root).add("p.Point", point.formatted("x"));
    project.compile(Tool.JAVAC).assertSilent();

    recompile(project.add("p.Point", point.formatted("y")), "Point");
    assertThat(project.load().parse("p.Part", "{'x': 1, 'y': 2}")).isEqualTo("Part[x=1]");
  }

  private void recompile(Project project, String type) throws IOException {
    project
        .compile(Tool.JAVAC, List.of(project.sources.resolve("p/" + type + ".java")))
        .assertSilent();
    Project clean = new Project(root.resolve("clean" + cleanBuilds++));
    clean
        .options("-proc:only")
        .compile(Tool.JAVAC, Project.javaFiles(project.sources))
        .assertSilent();
    assertThat(project.generatedSources()).isEqualTo(clean.generatedSources());
  }

  /** Deletes a source and what was made from it. */
  private static void delete(Project project, String type) throws IOException {
    for (Path folder : List.of(project.sources, project.generated, project.classes)) {
      deleteAll(folder, type);
    }
  }

  private static void deleteAll(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("p"))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith(prefix)).toList()) {
        Files.delete(file);
      }
    }
  }

  @Test
  void aDeletedRecordsParserMayBeLeftBehind() throws IOException {
    Project project = project();
    project.compile(Tool.JAVAC).assertSilent();
    Files.delete(project.sources.resolve("p/Order.java"));
    Files.delete(project.classes.resolve("p/Order.class"));
    assertThat(project.build(Tool.JAVAC).parse("p.Item", "{'n': 0}")).isEqualTo("n:too_small");
    assertThat(project.generatedSources().get("p/Parsers.java")).doesNotContain("Order");
  }

  @Test
  void theFacadeIsRenewedWhenOnlyItsSourceIsLeft() throws IOException {
    Project project = project();
    project.options("-sourcepath", Libraries.join(List.of(project.sources, project.generated)));
    project.compile(Tool.JAVAC).assertSilent();
    delete(project, "Order");
    delete(project, "Draft");
    deleteAll(project.classes, "");
    assertThat(project.compile(Tool.JAVAC).errors()).isEmpty();
    assertThat(project.load().parse("p.Item", "{'n': 0}")).isEqualTo("n:too_small");
  }

  @Test
  void aFailedBuildLeavesNothingInTheWay() throws IOException {
    Project project = project().add("p.Item", "@Parseable record Item(@Email int n) {}");
    assertThat(project.compile(Tool.JAVAC).errors()).hasSize(1);
    assertThat(project.add("p.Item", item(5)).build(Tool.JAVAC).parse("p.Item", "{'n': 3}"))
        .isEqualTo("n:too_small");
  }

  @Test
  void eclipsesBatchCompilerNeverKeepsAnOutdatedClassSilently() throws IOException {
    Project project = project();
    project.compile(Tool.ECJ).assertSilent();
    List<Path> item = List.of(project.add("p.Item", item(5)).sources.resolve("p/Item.java"));
    assertThat(project.compile(Tool.ECJ, item).tagged())
        .anyMatch(e -> e.contains("ItemValidator from an earlier build"));

    deleteAll(project.classes, "Item");
    project.compile(Tool.ECJ, item).assertSilent();
    assertThat(project.load().parse("p.Draft", JSON))
        .isEqualTo("to[0]:invalid_format item.n:too_small x_n:too_small");
  }

  @ParameterizedTest
  @EnumSource
  void generatedSourcesThatAreCompiledAgainNeverGoStale(Tool tool) throws IOException {
    Project project = project();
    project.compile(tool).assertSilent();
    List<Path> all =
        Libraries.both(Project.javaFiles(project.sources), Project.javaFiles(project.generated));
    assertThat(project.compile(tool, all).errors()).isEmpty();

    Outcome changed = project.add("p.Item", item(5)).compile(tool, all);
    assertThat(changed.tagged())
        .anyMatch(error -> error.contains("ItemValidator from an earlier build"));
  }
}
