package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads a list, a set or an array from one string. Its items are trimmed and coerced, and blank
 * ones are dropped. An array is taken too. It is written as one string, or as an array if that
 * string would read back as other items.
 *
 * <pre>{@code
 * @Parseable
 * record Token(@Split(" ") Set<String> scope) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Split {
  /** {@return the text between two items, which is no regular expression} */
  String value();
}
