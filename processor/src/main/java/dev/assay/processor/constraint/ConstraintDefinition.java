package dev.assay.processor.constraint;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Consumer;

/**
 * A constraint or a normaliser.
 *
 * @param annotation its qualified name
 * @param kinds where it applies
 * @param handler checks the arguments of one use, and adds its rules
 */
record ConstraintDefinition(
    String annotation, List<ValueKind> kinds, Consumer<ConstraintUse> handler) {
  static ConstraintDefinition of(
      Class<? extends Annotation> type, Consumer<ConstraintUse> handler, ValueKind... kinds) {
    return new ConstraintDefinition(type.getName(), List.of(kinds), handler);
  }
}
