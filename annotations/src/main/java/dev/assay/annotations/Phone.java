package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands the E.164 syntax of a phone number: 8 to 15 digits, the first not zero, without
 * separators. Numbering plans are not checked. The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Contact(@Phone(countries = {44, 353}) String mobile) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Phone {
  /** {@return what happens to the leading plus sign} */
  Plus plus() default Plus.KEEP;

  /**
   * {@return the allowed country calling codes, or none to allow any} The issue is {@code
   * not_allowed}.
   */
  int[] countries() default {};

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** What happens to the leading plus sign of a phone number. */
  enum Plus {
    /** It is optional and stays as written. */
    KEEP,
    /** It is added if missing. */
    ALWAYS,
    /** It is refused. */
    NEVER,
    /** It is demanded. */
    REQUIRE,
    /** It is removed if present. */
    TRIM
  }
}
