package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands text, a collection, an array or a map that is not empty. The issue is {@code too_small}.
 *
 * <pre>{@code
 * @Parseable
 * record Message(@NotEmpty List<String> recipients) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface NotEmpty {
  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
