package dev.assay.annotations;

import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Demands exactly one of several optional components. None is {@code required} and more than one is
 * {@code not_allowed}, at the record.
 *
 * <pre>{@code
 * @Parseable
 * @ExactlyOne({"email", "phone"})
 * record Contact(Optional<@Email String> email, Optional<@Phone String> phone) {}
 * }</pre>
 */
@Target(TYPE)
@Repeatable(ExactlyOne.List.class)
public @interface ExactlyOne {
  /** {@return the Java names of the components} */
  String[] value();

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** Holds repeated {@link ExactlyOne} annotations. The compiler writes it. */
  @Target(TYPE)
  @interface List {
    /** {@return the repeated annotations} */
    ExactlyOne[] value();
  }
}
