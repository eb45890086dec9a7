package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Sets inclusive bounds, written as text, for a number, a date, a time or a duration. It also
 * serves numbers that a {@code double} cannot hold. The issue is {@code too_small} or {@code
 * too_big}.
 *
 * <pre>{@code
 * @Parseable
 * record Retry(@Range(min = "PT1S", max = "PT5M") Duration delay) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Range {
  /** {@return the least value allowed, or empty for no bound} */
  String min() default "";

  /** {@return the greatest value allowed, or empty for no bound} */
  String max() default "";

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
