package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Demands an absolute RFC 3986 URL with a host, as text or as a {@link java.net.URI}. Bad syntax is
 * {@code invalid_format}, and a URL against the policy is {@code not_allowed}.
 *
 * <pre>{@code
 * @Parseable
 * record Webhook(@Url(schemes = "https", publicOnly = true) URI target) {}
 * }</pre>
 *
 * <p>Host names are never resolved, so a public name may still lead to a private address. Code that
 * fetches the URL must also check the address that it connects to, and every redirect.
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Url {
  /** {@return the allowed schemes, or none to allow any} */
  String[] schemes() default {"http", "https"};

  /**
   * {@return the allowed hosts, or none to allow any} Case is ignored, and {@code "*.example.org"}
   * allows the subdomains of {@code example.org}.
   */
  String[] hosts() default {};

  /**
   * {@return whether the local machine is allowed} False refuses every spelling of it, such as
   * {@code localhost}, {@code 127.1}, {@code 2130706433} and {@code [::1]}.
   */
  boolean loopback() default true;

  /**
   * {@return whether to refuse the local machine and all private, link-local and other non-global
   * address literals}
   */
  boolean publicOnly() default false;

  /** {@return whether the path must be more than {@code /}} */
  boolean requirePath() default false;

  /** {@return the ports that may be written, or none to allow any} A URL without a port passes. */
  int[] ports() default {};

  /** {@return the ports refused, whether written or the scheme's default} */
  int[] forbiddenPorts() default {};

  /** {@return what happens to a query} */
  Query query() default Query.KEEP;

  /** {@return what happens to the end of the path} */
  Slash trailingSlash() default Slash.KEEP;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** What happens to a URL's query. */
  enum Query {
    /** It stays as written. */
    KEEP,
    /** It is {@code not_allowed}. */
    FORBID,
    /** It is removed. A fragment stays. */
    TRIM
  }

  /** What happens to the end of a URL's path. */
  enum Slash {
    /** It stays as written. */
    KEEP,
    /** A slash is added if there is none. */
    ALWAYS,
    /** Trailing slashes are removed. */
    TRIM
  }
}
