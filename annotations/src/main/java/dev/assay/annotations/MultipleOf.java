package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands a whole multiple of a step, in exact decimal arithmetic. The issue is {@code
 * not_multiple}.
 *
 * <pre>{@code
 * @Parseable
 * record Price(@MultipleOf(0.05) BigDecimal amount) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface MultipleOf {
  /**
   * {@return the step, greater than zero, taken as the shortest decimal for this {@code double}}
   */
  double value();

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
