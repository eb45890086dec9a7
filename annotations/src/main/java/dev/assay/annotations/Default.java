package dev.assay.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Gives a component a value for when its key is absent. An explicit null is treated as it would be
 * without the default. The default is checked at compile time.
 */
@Target({RECORD_COMPONENT, ANNOTATION_TYPE})
public @interface Default {
  /**
   * {@return the default, as a text source would give it} For a container, a record or a type
   * variable it is JSON, such as {@code "[]"} or {@code "{}"}.
   */
  String value();
}
