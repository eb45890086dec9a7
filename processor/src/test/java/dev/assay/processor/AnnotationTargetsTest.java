package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.assay.annotations.Parseable;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnnotationTargetsTest {
  /**
   * Java allows a TYPE_USE annotation on a declared type, but Eclipse's compiler then leaves it out
   * of the class file. A constraint set in a jar would check nothing.
   */
  @Test
  void whatMayStandOnADeclaredTypeSaysSo() {
    assertThat(
            new ClassFileImporter()
                .importPackagesOf(Parseable.class).stream()
                    .map(JavaClass::reflect)
                    .filter(type -> targets(type).contains(ElementType.TYPE_USE)))
        .isNotEmpty()
        .allMatch(type -> targets(type).contains(ElementType.TYPE));
  }

  private static List<ElementType> targets(Class<?> type) {
    Target target = type.getAnnotation(Target.class);
    return target == null ? List.of() : List.of(target.value());
  }
}
