package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Constraints, transformers and package defaults that come from a jar, or from an earlier build.
 */
class PublishedRulesTest {
  private static final String DEFAULTS =
      "@dev.assay.annotations.PackageDefaults(naming = dev.assay.annotations.Naming.%s) package p;";

  @TempDir Path root;

  private Path library(Tool tool) throws IOException {
    Project library = new Project(root.resolve("library"));
    library.add(
        "lib.MaxWords",
        """
        @ConstraintSet @Refine(value = WordLimit.class, code = "words")
        @java.lang.annotation.Target({java.lang.annotation.ElementType.RECORD_COMPONENT, java.lang.annotation.ElementType.TYPE_USE})
        public @interface MaxWords { int max() default 2; String[] free() default {"a", "the"}; }
        """);
    library.add(
        "lib.WordLimit",
        """
        public record WordLimit(int max, @Context java.time.Clock clock, List<String> free)
            implements java.util.function.Predicate<String> {
          public boolean test(String text) {
            return Arrays.stream(text.split(" ")).filter(word -> !free.contains(word)).count() <= max;
          }
        }
        """);
    library.add(
        "lib.ToPath",
        """
        public class ToPath implements Transformer<@Size(min = 2) String, java.io.File> {
          public Result<java.io.File> apply(String name) { return Result.ok(new java.io.File(name)); }
        }
        """);
    library.write(
        "lib/package-info.java",
        DEFAULTS.formatted("KEBAB_CASE").replace("package p", "package lib"));
    library.add("lib.Level", "@Parseable public enum Level { VERY_HIGH }");
    library.compile(tool).assertSilent();
    return library.jar();
  }

  @ParameterizedTest
  @EnumSource
  void rulesFromAJarKeepTheirAttributesAndContext(Tool tool) throws IOException {
    Project user = new Project(root.resolve("user")).dependsOn(List.of(library(tool)));
    user.write(
        "p/package-info.java",
        "@dev.assay.annotations.PackageDefaults(transforms = lib.ToPath.class) package p;");
    user.add(
        "p.Post",
        "@Parseable record Post(@lib.MaxWords String title, List<@lib.MaxWords(max = 1, free = \"x\") String> tags, java.io.File file, lib.Level level) {}");
    Program program = user.build(tool);
    assertThat(
            program.parse(
                "p.Post",
                "{'title': 'the big cat', 'tags': ['x y'], 'file': 'ab', 'level': 'very-high'}"))
        .isEqualTo("Post[title=the big cat, tags=[x y], file=ab, level=VERY_HIGH]");
    assertThat(
            program.parse(
                "p.Post",
                "{'title': 'one big cat', 'tags': ['a b'], 'file': 'a', 'level': 'very-high'}"))
        .isEqualTo("title:words tags[0]:words file:too_small");
  }

  @Test
  void aRecordThatIsCompiledAloneKeepsItsPackagesDefaults() throws IOException {
    Project project = pool("SNAKE_CASE");
    project.compile(Tool.JAVAC).assertSilent();
    project.compile(Tool.JAVAC, List.of(project.sources.resolve("p/Pool.java"))).assertSilent();
    assertThat(project.load().parse("p.Pool", "{'max_size': 1}")).isEqualTo("Pool[maxSize=1]");
  }

  @Test
  void changedDefaultsReplaceTheCompiledOnes() throws IOException {
    pool("SNAKE_CASE").compile(Tool.JAVAC).assertSilent();
    assertThat(pool("KEBAB_CASE").build(Tool.JAVAC).parse("p.Pool", "{'max-size': 1}"))
        .isEqualTo("Pool[maxSize=1]");
  }

  @Test
  void defaultsThatAreCompiledWithoutTheirRecordsSaySo() throws IOException {
    pool("SNAKE_CASE").compile(Tool.JAVAC).assertSilent();
    Project project = pool("KEBAB_CASE");
    assertThat(
            project
                .compile(Tool.JAVAC, List.of(project.sources.resolve("p/package-info.java")))
                .output())
        .contains("[assay.stale-defaults]", "Pool");
  }

  private Project pool(String naming) throws IOException {
    return new Project(root)
        .write("p/package-info.java", DEFAULTS.formatted(naming))
        .add("p.Pool", "@Parseable record Pool(int maxSize) {}");
  }
}
