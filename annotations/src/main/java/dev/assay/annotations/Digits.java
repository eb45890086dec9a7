package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Limits the digits of a number on each side of the decimal point. The issue is {@code
 * too_precise}.
 *
 * <pre>{@code
 * @Parseable
 * record Payment(@Digits(integer = 8, fraction = 2) BigDecimal amount) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Digits {
  /** {@return the most digits allowed before the point} */
  int integer();

  /** {@return the most digits allowed after the point} */
  int fraction();

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
