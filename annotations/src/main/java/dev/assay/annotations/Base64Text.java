package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands RFC 4648 Base64 text, padded and without line breaks. Empty text passes. The unused bits
 * of the last character need not be zero, so two texts may encode the same bytes. The issue is
 * {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Key(@Base64Text String publicKey, @Base64Text(url = true) String id) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Base64Text {
  /** {@return whether the URL-safe alphabet is used, whose padding is optional} */
  boolean url() default false;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
