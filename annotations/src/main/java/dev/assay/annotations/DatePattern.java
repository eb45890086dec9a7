package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads a date or a time by a pattern instead of ISO 8601. It is resolved strictly, so 30 February
 * is refused.
 *
 * <pre>{@code
 * @Parseable
 * record Booking(@DatePattern("dd.MM.uuuu") LocalDate date) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface DatePattern {
  /**
   * {@return a {@link java.time.format.DateTimeFormatter} pattern, such as {@code "dd.MM.yyyy"}}
   */
  String value();

  /** {@return the language tag for the names of months and days} */
  String locale() default "en";

  /**
   * {@return the first year that a two-digit year can mean} With 1950, {@code 49} is 2049 and
   * {@code 50} is 1950. Without it such a year lies from 2000 on, and the build warns of that.
   */
  int baseYear() default 0;
}
