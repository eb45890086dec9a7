package dev.assay.annotations;

import static java.lang.annotation.ElementType.FIELD;
import static java.lang.annotation.ElementType.METHOD;
import static java.lang.annotation.ElementType.PARAMETER;
import static java.lang.annotation.ElementType.RECORD_COMPONENT;
import static java.lang.annotation.ElementType.TYPE;
import static java.lang.annotation.ElementType.TYPE_USE;

import java.lang.annotation.Target;
import java.time.temporal.ChronoUnit;

/**
 * Lets a bare number stand for a {@code Duration} in a unit, and writes it so. The text forms, such
 * as {@code PT90S}, still work.
 *
 * <pre>{@code
 * @Parseable
 * record Token(@DurationUnit(ChronoUnit.SECONDS) Duration expiresIn) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface DurationUnit {
  /** {@return the unit, from {@code NANOS} to {@code DAYS}} */
  ChronoUnit value();
}
