package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named modules, with nothing but Assay's two jars beside them. */
class ModulesTest {
  @TempDir Path root;

  @Test
  void recordsNeedBeNeitherOpenNorExported() throws IOException {
    Project library = new Project(root.resolve("library")).copy("library");
    library.write(
        "module-info.java", "module library { requires transitive dev.assay; exports library; }");
    compile(library, Libraries.RUNTIME);
    List<Path> path = Libraries.both(Libraries.RUNTIME, List.of(library.jar()));
    Project closed = new Project(root.resolve("closed")).copy("closed");
    compile(closed, path);

    String modules = Libraries.join(Libraries.both(path, List.of(closed.classes)));
    assertThat(Jdk.CURRENT.java("-p", modules, "-m", "closed/closed.Main").lines())
        .containsExactly(
            "Ticket[seats=2, sku=Sku[value=AB-1]]",
            "seats must be at least 1, got 0",
            "[0].seats must be at least 1, got 0",
            "items[0].seats must be at least 1, got 0",
            "seats must be at least 1, got -1",
            "true");
  }

  @Test
  void twoModulesMayHideAPackageOfTheSameName() throws IOException {
    Project first = hiding("first", "", "@Min(1) int a");
    compile(first, Libraries.RUNTIME);
    Project second = hiding("second", "requires first;", "@Max(1) int b");
    // javac itself warns of any generated class whose name another module hides.
    compile(
        second.options("-Xlint:-processing"),
        Libraries.both(Libraries.RUNTIME, List.of(first.classes)));
    assertThat(second.load().parse("internal.Item", "{'b': 2}")).isEqualTo("b:too_big");
  }

  private Project hiding(String name, String requires, String component) throws IOException {
    return new Project(root.resolve(name))
        .write("module-info.java", "module " + name + " { requires dev.assay; " + requires + " }")
        .add("internal.Item", "@Parseable record Item(" + component + ") {}");
  }

  @Test
  void testSourcesMayBePatchedIntoTheModule() throws IOException {
    Project main = hiding("main", "", "List<@Email String> to");
    compile(main, Libraries.RUNTIME);
    Project test = new Project(root.resolve("test")).dependsOn(List.of(main.classes));
    test.add("internal.Fixture", "@Parseable record Fixture(Item item) {}");
    test.options("--patch-module", "main=" + Libraries.join(List.of(test.sources, test.generated)));
    compile(test, Libraries.both(Libraries.RUNTIME, List.of(main.classes)));
    assertThat(test.load().parse("internal.Fixture", "{'item': {'to': ['x']}}"))
        .isEqualTo("item.to[0]:invalid_format");
  }

  private static void compile(Project project, List<Path> modules) throws IOException {
    project.options("-Xlint:all", "-Werror", "--module-path", Libraries.join(modules));
    project.compile(Tool.JAVAC).assertSilent();
  }
}
