package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads a value from a string that holds it as JSON, and writes it so. Paths continue into that
 * JSON, bad syntax in it is {@code invalid_format}, and it counts towards the limits of the input
 * around it. Constraints beside this annotation judge the value inside.
 *
 * <pre>{@code
 * @Parseable
 * record Request(String method, @JsonText Body body) {
 *   record Body(String sku, int quantity) {}
 * }
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface JsonText {}
