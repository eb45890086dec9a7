package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Keeps everything under a component or a type out of issues, even its size, whatever the {@code
 * Echo} setting. It does not change a record's own {@code toString}.
 *
 * <pre>{@code
 * @Parseable
 * record Login(String user, @Secret @Size(min = 12) String password) {}
 * }</pre>
 *
 * <p>A JSON Schema marks it {@code writeOnly}, and leaves out its {@link Default}.
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Secret {}
