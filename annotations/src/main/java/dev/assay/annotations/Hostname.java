package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands an RFC 1123 host name: at most 253 characters, in labels of at most 63 ASCII letters,
 * digits and inner hyphens, with no trailing dot. The last label is not all digits. Nothing is
 * looked up. The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Server(@Hostname String host, int port) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Hostname {
  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
