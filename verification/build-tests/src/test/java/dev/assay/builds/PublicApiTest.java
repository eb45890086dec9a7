package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.assay.formats.Iban;
import dev.assay.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.apiguardian.api.API;
import org.assertj.core.api.AbstractAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.platform.commons.annotation.Testable;

/** The habits that all public types and members share, in every module. */
class PublicApiTest {
  private static final String IMPORTS =
      Stream.of(
              "dev.assay",
              "dev.assay.annotations",
              "dev.assay.formats",
              "dev.assay.testing",
              "java.lang.annotation",
              "java.math",
              "java.net",
              "java.time",
              "java.time.temporal",
              "java.util",
              "java.util.function",
              "org.junit.jupiter.api",
              "org.junit.jupiter.params")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private static List<Declaration> api;

  @TempDir Path root;

  @BeforeAll
  static void readTheApi() throws IOException {
    api = Declaration.in(PublicApi.files());
    assertThat(names(api, each -> true))
        .contains("Parser.parse", "Min.value", "Echo.NONE", "Csv.of", "MappedComponent.read")
        .doesNotContain("ContextValues", "Options.DEFAULTS");
  }

  @Test
  void everythingHasJavadoc() {
    assertThat(names(api, PublicApiTest::lacksJavadoc)).isEmpty();
  }

  @Test
  void noClassIsOpenOrConstructibleByAccident() {
    assertThat(names(api, PublicApiTest::isOpen)).isEmpty();
    assertThat(names(api, PublicApiTest::hasImplicitConstructor)).isEmpty();
  }

  @Test
  void theseChecksFindFaults() throws IOException {
    Project project =
        new Project(root)
            .add(
                "p.A",
                "/** A. */ public class A { public int b; void c() {} /** D. */ public interface D { void e(); } }");
    List<Declaration> faulty = Declaration.in(Project.javaFiles(project.sources));
    assertThat(names(faulty, PublicApiTest::lacksJavadoc)).containsExactly("A.b", "A.D.e");
    assertThat(names(faulty, PublicApiTest::isOpen)).containsExactly("A");
    assertThat(names(faulty, PublicApiTest::hasImplicitConstructor)).containsExactly("A");
  }

  @Test
  void everyAnnotationHasAnExampleThatCompiles() throws IOException {
    Project project =
        new Project(root)
            .dependsOn(Libraries.JSPECIFY)
            .dependsOn(
                Libraries.of(
                    Iban.class,
                    Samples.class,
                    Test.class,
                    ParameterizedTest.class,
                    Testable.class,
                    API.class,
                    AbstractAssert.class));
    for (Declaration each : api) {
      // A nested annotation only holds repeats, and Generated is not for users to write.
      if (each.tree().getKind() == Tree.Kind.ANNOTATION_TYPE
          && !each.name().matches(".*\\.List|Generated")) {
        addExample(each, project);
      }
    }
    project.compile(Tool.JAVAC).assertSilent();
    assertThat(project.generatedSources()).containsKey("ofMin/SignupParser.java");
  }

  private static void addExample(Declaration annotation, Project project) throws IOException {
    List<String> examples = PublicApi.find("(?s)<pre>\\{@code(.*?)}</pre>", annotation.javadoc());
    assertThat(examples).as("examples of @" + annotation.name()).isNotEmpty();
    String example = examples.get(0);
    assertThat(example).containsPattern("@" + annotation.name() + "\\b");
    String name = "of" + annotation.name();
    if (example.contains("package ")) {
      project.write("com/example/api/package-info.java", example + IMPORTS);
    } else {
      project.write(name + "/Code.java", "package " + name + ";" + IMPORTS + example);
    }
  }

  private static boolean lacksJavadoc(Declaration declaration) {
    return declaration.javadoc().isBlank() && !declaration.overrides();
  }

  private static boolean isOpen(Declaration declaration) {
    Set<Modifier> deliberate = Set.of(Modifier.FINAL, Modifier.ABSTRACT, Modifier.SEALED);
    return declaration.tree().getKind() == Tree.Kind.CLASS
        && Collections.disjoint(declaration.modifiers().getFlags(), deliberate);
  }

  private static boolean hasImplicitConstructor(Declaration declaration) {
    return declaration.tree().getKind() == Tree.Kind.CLASS
        && ((ClassTree) declaration.tree())
            .getMembers().stream()
                .noneMatch(
                    member ->
                        member instanceof MethodTree method && method.getReturnType() == null);
  }

  private static List<String> names(List<Declaration> all, Predicate<Declaration> test) {
    return all.stream().filter(test).map(Declaration::name).toList();
  }
}
