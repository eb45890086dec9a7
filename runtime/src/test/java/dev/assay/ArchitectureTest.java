package dev.assay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses RUNTIME = new ClassFileImporter().importPath("target/classes");

  /** "api" stands for the two exported packages, whose types all others work with. */
  @ParameterizedTest
  @CsvSource({
    "scalar, ''",
    "format, ''",
    "match, ''",
    "report, api scalar",
    "engine, api scalar format report",
    "convert, api scalar format report engine",
    "source, api scalar engine convert",
    "text, api scalar report engine convert source",
    "stream, api report engine source",
    "rule, api scalar format match report engine convert",
    "schema, api scalar report",
    "parser, api report engine convert schema"
  })
  void arrowsPointOneWay(String name, String below) {
    List<String> allowed =
        new ArrayList<>(List.of("java..", "org.jspecify..", "dev.assay." + name));
    for (String other : below.split(" ", -1)) {
      allowed.addAll(
          other.equals("api")
              ? List.of("dev.assay", "dev.assay.spi", "dev.assay.annotations")
              : List.of("dev.assay." + other));
    }
    classes()
        .that()
        .resideInAPackage("dev.assay." + name)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(RUNTIME);
  }

  @Test
  void onlyTheFallbackMatcherUsesRegularExpressions() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.assay.match")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.util.regex")
        .check(RUNTIME);
  }
}
