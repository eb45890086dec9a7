package dev.assay.annotations;

import static java.lang.annotation.ElementType.METHOD;

import java.lang.annotation.Target;

/**
 * Marks a method of a record as a rule. It must not be private, and returns a {@code boolean} (true
 * for valid) or a {@code List<Issue>}.
 *
 * <pre>{@code
 * @Parseable
 * record Stay(LocalDate from, LocalDate to) {
 *   @Check(at = "to", message = "must be after the first day")
 *   static boolean ordered(LocalDate from, LocalDate to) {
 *     return to.isAfter(from);
 *   }
 * }
 * }</pre>
 *
 * <p>The parameters of a static method name components, and it runs whenever those are valid,
 * whatever else failed. A method that takes no components is an instance method and runs on the
 * finished record. Either kind may also have {@link Context} parameters.
 */
@Target(METHOD)
public @interface Check {
  /**
   * {@return the component that the issue is reported at} By default that is the only parameter,
   * else the record.
   */
  String at() default "";

  /** {@return the code} */
  String code() default "custom";

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
