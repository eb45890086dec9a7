package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Sets the upper bound of a number. The issue is {@code too_big}.
 *
 * <pre>{@code
 * @Parseable
 * record Page(@Max(100) int size) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Max {
  /**
   * {@return the bound, taken as the shortest decimal for this {@code double}} So {@code 9.99} is
   * exactly 9.99. One that may have lost digits (more than 15, or 2<sup>53</sup> and beyond on a
   * whole number) is a compile error: use {@link Range}.
   */
  double value();

  /** {@return whether the bound itself is refused} */
  boolean exclusive() default false;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
