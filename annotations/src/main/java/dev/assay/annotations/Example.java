package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Gives examples of a component or a type for its JSON Schema. They are checked at compile time.
 *
 * <pre>{@code
 * @Parseable
 * record Signup(@Example("ada@example.com") @Email String email) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Example {
  /** {@return the examples, each written like a {@link Default}} */
  String[] value();
}
