package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Repeatable;
import java.lang.annotation.Target;

/**
 * Adds a keyword of your own to the JSON Schema of a component or a type.
 *
 * <pre>{@code
 * @Parseable
 * record Note(@Meta(key = "x-widget", value = "textarea") String body) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
@Repeatable(Meta.List.class)
public @interface Meta {
  /** {@return the keyword, such as {@code "x-unit"}} */
  String key();

  /** {@return the keyword's value} */
  String value();

  /** Holds repeated {@link Meta} annotations. The compiler writes it. */
  @Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
  @interface List {
    /** {@return the repeated annotations} */
    Meta[] value();
  }
}
