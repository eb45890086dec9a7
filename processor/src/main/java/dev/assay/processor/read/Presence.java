package dev.assay.processor.read;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.constraint.Constraints;
import dev.assay.processor.model.Note;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Whether a value may be null. */
final class Presence {
  private static final Set<String> DEMANDS = Set.of("NotNull", "NotBlank", "NotEmpty");

  private Presence() {}

  static boolean isNullable(Note note) {
    return note.simpleName().equals("Nullable");
  }

  static boolean speaksOfNull(Note note) {
    return isNullable(note) || note.simpleName().equals("NotNull");
  }

  /** Returns the message of the first Jakarta constraint that refuses null and has one. */
  static @Nullable String absentMessage(TypeMirror type, Notes notes) {
    return type.getKind().isPrimitive() || TypeKinds.optional(type) != null
        ? null
        : notes.list().stream()
            .filter(note -> note.isJakartaConstraint() && DEMANDS.contains(note.simpleName()))
            .flatMap(note -> Constraints.messageWhenAbsent(note).stream())
            .findFirst()
            .orElse(null);
  }

  /** {@code lenient} is whether a reference may be null unless something says otherwise. */
  static boolean isNullable(TypeMirror type, Notes notes, boolean lenient, Report report) {
    boolean declared = notes.named("Nullable").isPresent();
    if (type.getKind().isPrimitive()) {
      if (declared) {
        report.add(Problem.NULLABLE_PRIMITIVE, Mirrors.shortName(type));
      }
      return false;
    }
    // Jakarta's three refuse null whatever else is said; Assay's own only end the default.
    List<Note> demands = notes.only(note -> DEMANDS.contains(note.simpleName())).list();
    for (Note demand : demands) {
      if (declared && demand.isJakartaConstraint()) {
        report.add(Problem.CONFLICT, demand.label(), "@Nullable");
      }
    }
    return declared || notes.named("Null").isPresent() || (lenient && demands.isEmpty());
  }
}
