package dev.assay.annotations;

import static java.lang.annotation.ElementType.ANNOTATION_TYPE;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Gives a component a value for when its key is absent. Write either the {@link #value}, which is
 * checked at compile time, or the class that it comes {@link #from}.
 *
 * <pre>{@code
 * @Parseable
 * record Page(@Default("1") int number, @Default(value = "20", onNull = true) int size) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, ANNOTATION_TYPE})
public @interface Default {
  /**
   * {@return the default, as a text source would give it} For a container, a record or a type
   * variable it is JSON, such as {@code "[]"} or {@code "{}"}.
   */
  String value() default "";

  /**
   * {@return a {@link java.util.function.Supplier} of the default} It is asked at each use, from
   * any thread, and its value is checked. For an {@code Optional} it may supply the content.
   */
  Class<?> from() default void.class;

  /**
   * {@return whether null stands for the default too} Otherwise it is read as without a default.
   */
  boolean onNull() default false;
}
