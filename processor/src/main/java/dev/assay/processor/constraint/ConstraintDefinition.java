package dev.assay.processor.constraint;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Consumer;

/**
 * A constraint or a normaliser.
 *
 * @param annotation its qualified name
 * @param kinds where it applies
 * @param meaning checks the arguments of one use, and says what that comes to
 */
record ConstraintDefinition(
    String annotation, List<ValueKind> kinds, Consumer<ConstraintUse> meaning) {
  static ConstraintDefinition of(
      Class<? extends Annotation> type, Consumer<ConstraintUse> meaning, ValueKind... kinds) {
    return new ConstraintDefinition(type.getName(), List.of(kinds), meaning);
  }
}
