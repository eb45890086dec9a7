package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands a CIDR block such as {@code 10.0.0.0/8}, as text or as an {@code IpNetwork}. Bad syntax
 * is {@code invalid_format}, and a prefix out of bounds is {@code too_small} or {@code too_big}.
 *
 * <pre>{@code
 * @Parseable
 * record Subnet(@Cidr(version = 4, minPrefix = 16) IpNetwork block) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Cidr {
  /** {@return the IP version demanded, 4 or 6, or 0 for either} */
  int version() default 0;

  /** {@return the shortest prefix allowed} */
  int minPrefix() default 0;

  /** {@return the longest prefix allowed} */
  int maxPrefix() default 128;

  /**
   * {@return whether to clear host bits, which are otherwise {@code invalid_format}, and write the
   * block in its canonical form}
   */
  boolean canonicalize() default false;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
