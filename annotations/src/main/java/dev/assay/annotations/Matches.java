package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Demands text that matches a regular expression as a whole. The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Item(@Matches("[A-Z]{3}-[0-9]{4}") String sku) {}
 * }</pre>
 *
 * <p>The pattern becomes an automaton at compile time, so matching takes linear time. One that
 * cannot (back-references, look-around, too many states) gets a warning and runs under a step
 * budget; {@code @SuppressWarnings("assay.slow-pattern")} silences the warning.
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
@Repeatable(Matches.List.class)
public @interface Matches {
  /** {@return the expression, in the syntax of {@link java.util.regex.Pattern}} */
  String value();

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** Holds repeated {@link Matches} annotations. The compiler writes it. */
  @Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
  @interface List {
    /** {@return the repeated annotations} */
    Matches[] value();
  }
}
