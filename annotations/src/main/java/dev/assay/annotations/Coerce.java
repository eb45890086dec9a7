package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Lets a component, or all components of a type, be coerced even where the input is otherwise
 * strict: {@code "42"} is read as a number and {@code "yes"} as a boolean. Coercion never loses
 * information.
 *
 * <pre>{@code
 * @Parseable
 * record Item(String sku, @Coerce int quantity) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Coerce {}
