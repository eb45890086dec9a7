package dev.assay.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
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
        List.of("read", "constraint", "pattern", "check", "emit", "schema", "catalogue", "model")) {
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
        .mayOnlyAccessLayers("constraint", "catalogue", "model")
        .whereLayer("emit")
        .mayOnlyAccessLayers("schema", "model")
        .whereLayer("schema")
        .mayOnlyAccessLayers("model")
        .whereLayer("pattern")
        .mayNotAccessAnyLayer()
        .whereLayer("catalogue")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayNotAccessAnyLayer()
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
