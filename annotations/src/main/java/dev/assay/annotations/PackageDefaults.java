package dev.assay.annotations;

import static java.lang.annotation.ElementType.PACKAGE;

import java.lang.annotation.Target;

/**
 * Gives the settings that a {@link Parseable} in this package does not write itself. It goes in
 * {@code package-info.java}, makes no type parseable, and does not reach subpackages.
 *
 * <pre>{@code
 * @PackageDefaults(naming = Naming.SNAKE_CASE, unknown = Unknown.REJECT)
 * package com.example.api;
 * }</pre>
 */
@Target(PACKAGE)
public @interface PackageDefaults {
  /** {@return the default of {@link Parseable#naming}} */
  Naming naming() default Naming.AS_DECLARED;

  /** {@return the default of {@link Parseable#unknown}} */
  Unknown unknown() default Unknown.DROP;

  /** {@return the default of {@link Parseable#nullable}} */
  boolean nullable() default false;

  /** {@return whether parseable types get an encoder, unless they say otherwise} */
  boolean encodable() default false;

  /** {@return transformers that join each type's own {@link Parseable#transforms}, which win} */
  Class<?>[] transforms() default {};
}
