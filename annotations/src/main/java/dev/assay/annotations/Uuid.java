package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands a UUID in the 8-4-4-4-12 form, as text or as a {@link java.util.UUID}. The issue is
 * {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Request(@Uuid(version = 4) UUID id) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Uuid {
  /**
   * {@return the version demanded, 1 to 8, or 0 for any} A version also demands the variant of RFC
   * 9562.
   */
  int version() default 0;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
