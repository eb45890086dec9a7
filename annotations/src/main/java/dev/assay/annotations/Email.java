package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands the syntax of an email address. Nothing is looked up. The issue is {@code
 * invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Signup(@Email String email) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Email {
  /** {@return the definition of an address} */
  Rules value() default Rules.PRACTICAL;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** Definitions of an email address. */
  enum Rules {
    /**
     * An ASCII dot-atom of at most 64 characters at a dotted host name, at most 254 characters in
     * all. The last label has two or more characters and is not a number.
     */
    PRACTICAL,
    /** What a browser accepts in {@code <input type="email">}, such as {@code a..b@host}. */
    HTML5,
    /**
     * Also quoted local parts, address literals and hosts without a dot, as in {@code "a
     * b"@[192.0.2.1]}, but no comments, display names or obsolete forms.
     */
    RFC5322,
    /**
     * Like {@link #PRACTICAL}, with visible non-ASCII characters in the local part and letters of
     * any script in the domain.
     */
    UNICODE
  }
}
