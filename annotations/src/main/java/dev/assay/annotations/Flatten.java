package dev.assay.annotations;

import static java.lang.annotation.ElementType.RECORD_COMPONENT;

import java.lang.annotation.Target;

/**
 * Reads a nested record's components from the enclosing object. Keys may not overlap: to override
 * one, flatten a {@link Derive} that omits it.
 *
 * <pre>{@code
 * @Parseable
 * record Search(String query, @Flatten(prefix = "page_") Page page) {
 *   record Page(int number, int size) {}
 * }
 * }</pre>
 */
@Target(RECORD_COMPONENT)
public @interface Flatten {
  /** {@return the text before each of the nested record's keys} */
  String prefix() default "";
}
