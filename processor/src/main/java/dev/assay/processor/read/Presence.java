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
  private static final Set<String> REFUSING_NULL = Set.of("NotNull", "NotBlank", "NotEmpty");

  private Presence() {}

  static boolean isNullable(AnnotationValues annotation) {
    return annotation.simpleName().equals("Nullable");
  }

  static boolean isNullness(AnnotationValues annotation) {
    return isNullable(annotation) || annotation.simpleName().equals("NotNull");
  }

  /** Returns the message of the first Jakarta constraint that refuses null and has one. */
  static @Nullable String absentMessage(TypeMirror type, AnnotationSet annotations) {
    return type.getKind().isPrimitive() || TypeKinds.optional(type) != null
        ? null
        : annotations.list().stream()
            .filter(
                annotation ->
                    annotation.isJakartaConstraint()
                        && REFUSING_NULL.contains(annotation.simpleName()))
            .flatMap(annotation -> Constraints.messageWhenAbsent(annotation).stream())
            .findFirst()
            .orElse(null);
  }

  /**
   * Returns whether a value may be null; {@code nullableByDefault} holds if no annotation decides.
   */
  static boolean isNullable(
      TypeMirror type, AnnotationSet annotations, boolean nullableByDefault, Report report) {
    boolean declared = annotations.named("Nullable").isPresent();
    if (type.getKind().isPrimitive()) {
      if (declared) {
        report.add(Problem.NULLABLE_PRIMITIVE, Mirrors.shortName(type));
      }
      return false;
    }
    // Jakarta's constraints always refuse null. Assay's @NotBlank and @NotEmpty only override the
    // default, so they can be combined with @Nullable.
    List<AnnotationValues> refusals =
        annotations.only(annotation -> REFUSING_NULL.contains(annotation.simpleName())).list();
    for (AnnotationValues refusal : refusals) {
      if (declared && refusal.isJakartaConstraint()) {
        report.add(Problem.CONFLICT, refusal.label(), "@Nullable");
      }
    }
    return declared
        || annotations.named("Null").isPresent()
        || (nullableByDefault && refusals.isEmpty());
  }
}
