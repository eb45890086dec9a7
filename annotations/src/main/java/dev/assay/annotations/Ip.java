package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands an IP address, as text or as a {@link java.net.InetAddress}. Names, zones and leading
 * zeros in IPv4 numbers are {@code invalid_format}.
 *
 * <pre>{@code
 * @Parseable
 * record Peer(@Ip(version = 4, within = "10.0.0.0/8") String address) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Ip {
  /** {@return the IP version demanded, 4 or 6, or 0 for either} */
  int version() default 0;

  /**
   * {@return the networks that the address must lie in one of, or none for any} Each is a CIDR
   * block, a single address, or one of {@code "private"}, {@code "loopback"} and {@code
   * "link_local"}. An IPv4-mapped address also counts as its IPv4 address. The issue is {@code
   * not_allowed}.
   */
  String[] within() default {};

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
