package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;
import java.math.RoundingMode;

/**
 * Rounds a number before it is checked. On an integer type it admits a fraction, which is otherwise
 * {@code invalid_type}.
 *
 * <pre>{@code
 * @Parseable
 * record Price(@Round(places = 2, mode = RoundingMode.HALF_EVEN) BigDecimal amount) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Round {
  /** {@return the decimal places to keep} */
  int places() default 0;

  /** {@return how to round} */
  RoundingMode mode() default RoundingMode.HALF_UP;
}
