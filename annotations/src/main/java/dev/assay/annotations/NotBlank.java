package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands text with at least one character that is not white space, which includes no-break spaces.
 * The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Comment(@NotBlank String text) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface NotBlank {
  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
