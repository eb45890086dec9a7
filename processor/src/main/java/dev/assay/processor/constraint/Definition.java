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
record Definition(String annotation, List<Kind> kinds, Consumer<Use> meaning) {
  static Definition of(Class<? extends Annotation> type, Consumer<Use> meaning, Kind... kinds) {
    return new Definition(type.getName(), List.of(kinds), meaning);
  }
}
