package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;
import java.util.function.Predicate;

/**
 * Applies a reusable rule to a value, once the built-in constraints have passed.
 *
 * <pre>{@code
 * record Even() implements Predicate<Integer> {
 *   public boolean test(Integer number) {
 *     return number % 2 == 0;
 *   }
 * }
 *
 * @Parseable
 * record Booklet(@Refine(value = Even.class, message = "must be even") int pages) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
@Repeatable(Refine.List.class)
public @interface Refine {
  /**
   * {@return the rule, a class with a no-argument constructor} It may also be a record whose
   * components are attributes of a {@link ConstraintSet}, or marked {@link Context}.
   */
  Class<? extends Predicate<?>> value();

  /** {@return the code} */
  String code() default "custom";

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";

  /** Holds repeated {@link Refine} annotations. The compiler writes it. */
  @Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
  @interface List {
    /** {@return the repeated annotations} */
    Refine[] value();
  }
}
