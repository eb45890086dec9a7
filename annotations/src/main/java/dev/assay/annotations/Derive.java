package dev.assay.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Generates another {@link Parseable} record from some or all components of this one. It has the
 * same settings and constraints, and each static {@link Check} and {@link ExactlyOne} whose
 * components it keeps.
 *
 * <pre>{@code
 * @Parseable
 * @Derive(name = "NewUser", omit = "id")
 * @Derive(name = "UserPatch", omit = "id", partial = true)
 * record User(long id, @Email String email, String name) {}
 * }</pre>
 */
@Target(TYPE)
@Repeatable(Derive.List.class)
public @interface Derive {
  /** {@return the simple name of the generated record} */
  String name();

  /** {@return the components to keep, or none to keep all} */
  String[] pick() default {};

  /** {@return the components to leave out} */
  String[] omit() default {};

  /**
   * {@return whether each component is wrapped in {@code Patch}} A partial record applies no
   * defaults, is deep where a nested record derives a partial too, and runs a check only when all
   * its components are present. Its {@code applyTo} merges it into an original and validates the
   * outcome.
   */
  boolean partial() default false;

  /** Holds repeated {@link Derive} annotations. The compiler writes it. */
  @Target(TYPE)
  @interface List {
    /** {@return the repeated annotations} */
    Derive[] value();
  }
}
