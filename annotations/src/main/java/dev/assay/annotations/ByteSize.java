package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;

/**
 * Reads a {@code long} or an {@code int} as a number of bytes, which may be text with a unit in any
 * case: {@code B}, {@code kB} to {@code PB} in steps of 1,000, or {@code KiB} to {@code PiB} in
 * steps of 1,024. It is written as a number.
 *
 * <pre>{@code
 * @Parseable
 * record Limits(@ByteSize @Default("10MB") long maxUpload) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface ByteSize {}
