package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a component, an enum constant or a union member in the input, in place of the name that
 * {@link Parseable#naming} would give it.
 *
 * <pre>{@code
 * @Parseable
 * record Link(@Name("class") String cssClass) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, FIELD, TYPE})
@Retention(RetentionPolicy.RUNTIME)
public @interface Name {
  /** {@return the name in the input} */
  String value();
}
