package dev.assay.processor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PROCESSOR = new ClassFileImporter().importPath("target/classes");

  @Test
  void arrowsPointOneWay() {
    LayeredArchitecture layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .layer("rounds")
            .definedBy("dev.assay.processor");
    for (String name :
        List.of(
            "read",
            "constraint",
            "pattern",
            "check",
            "emit",
            "schema",
            "catalogue",
            "lower",
            "model")) {
      layers = layers.layer(name).definedBy("dev.assay.processor." + name);
    }
    layers
        .whereLayer("rounds")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("read")
        .mayOnlyAccessLayers("constraint", "catalogue", "model")
        .whereLayer("constraint")
        .mayOnlyAccessLayers("pattern", "catalogue", "model")
        .whereLayer("check")
        .mayOnlyAccessLayers("constraint", "catalogue", "lower", "model")
        .whereLayer("emit")
        .mayOnlyAccessLayers("schema", "lower", "model")
        .whereLayer("lower")
        .mayOnlyAccessLayers("model")
        .whereLayer("schema")
        .mayOnlyAccessLayers("model")
        .whereLayer("pattern")
        .mayNotAccessAnyLayer()
        .whereLayer("catalogue")
        .mayOnlyAccessLayers("model")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .check(PROCESSOR);
  }

  @Test
  void onlyTheReaderAndTheRoundsSeeTheCompiler() {
    // JavaPoet takes modifiers as the compiler's enum.
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.assay.processor", "dev.assay.processor.read")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    "javax.lang.model..",
                    "javax.annotation.processing..",
                    "javax.tools..",
                    "com.sun..")
                .and(not(belongToAnyOf(Modifier.class, Modifier[].class, SourceVersion.class))))
        .check(PROCESSOR);
  }

  @Test
  void onlyTheReaderSeesAnnotationMirrors() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.assay.processor.read")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(AnnotationMirror.class)
        .check(PROCESSOR);
  }
}
