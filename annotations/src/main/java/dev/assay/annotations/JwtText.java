package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands the syntax of a compact JSON Web Token: three Base64url parts joined by dots, the first
 * of which encodes a header in braces. The JSON inside is not parsed, and an encrypted token, which
 * has five parts, is refused. <b>No signature is verified.</b> The issue is {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Login(@JwtText @Secret String token) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface JwtText {
  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
