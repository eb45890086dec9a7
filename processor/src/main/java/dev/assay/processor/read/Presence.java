package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.AnnotationValues;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Whether a value may be null. */
final class Presence {
  private static final Set<String> DEMANDS = Set.of("NotNull", "NotBlank", "NotEmpty");

  private Presence() {}

  static boolean isNullable(AnnotationValues annotation) {
    return annotation.simpleName().equals("Nullable");
  }

  static boolean speaksOfNull(AnnotationValues annotation) {
    return isNullable(annotation) || annotation.simpleName().equals("NotNull");
  }

  /** Returns the message of the first Jakarta constraint that refuses null and has one. */
  static @Nullable String absentMessage(TypeMirror type, AnnotationSet annotations) {
    return type.getKind().isPrimitive() || TypeKinds.optional(type) != null
        ? null
        : annotations.list().stream()
            .filter(
                annotation ->
                    annotation.isJakartaConstraint() && DEMANDS.contains(annotation.simpleName()))
            .flatMap(annotation -> Constraints.messageWhenAbsent(annotation).stream())
            .findFirst()
            .orElse(null);
  }

  /** {@code lenient} is whether a reference may be null unless something says otherwise. */
  static boolean isNullable(
      TypeMirror type, AnnotationSet annotations, boolean lenient, Report report) {
    boolean declared = annotations.named("Nullable").isPresent();
    if (type.getKind().isPrimitive()) {
      if (declared) {
        report.add(Problem.NULLABLE_PRIMITIVE, Mirrors.shortName(type));
      }
      return false;
    }
    // Jakarta's three refuse null whatever else is said; Assay's own only end the default.
    List<AnnotationValues> demands =
        annotations.only(annotation -> DEMANDS.contains(annotation.simpleName())).list();
    for (AnnotationValues demand : demands) {
      if (declared && demand.isJakartaConstraint()) {
        report.add(Problem.CONFLICT, demand.label(), "@Nullable");
      }
    }
    return declared || annotations.named("Null").isPresent() || (lenient && demands.isEmpty());
  }
}
