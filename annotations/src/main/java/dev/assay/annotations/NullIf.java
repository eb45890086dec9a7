package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads certain spellings, such as {@code "N/A"}, as null.
 *
 * <pre>{@code
 * @Parseable
 * record Reading(@NullIf({"N/A", "-"}) Optional<Double> celsius) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface NullIf {
  /** {@return the texts that mean null} */
  String[] value();
}
