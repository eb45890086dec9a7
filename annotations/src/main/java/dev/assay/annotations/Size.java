package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Bounds the length of text, in code points, or the size of a collection, an array or a map. The
 * issue is {@code too_small} or {@code too_big}.
 *
 * <pre>{@code
 * @Parseable
 * record Post(@Size(min = 3, max = 80) String title, @Size(max = 5) List<String> tags) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Size {
  /** {@return the least size allowed} */
  int min() default 0;

  /** {@return the greatest size allowed} */
  int max() default Integer.MAX_VALUE;

  /** {@return the only size allowed, in place of {@link #min} and {@link #max}, or -1} */
  int exactly() default -1;

  /**
   * {@return the <a href="package-summary.html#messages">message template</a>, or empty for the
   * built-in one}
   */
  String message() default "";
}
