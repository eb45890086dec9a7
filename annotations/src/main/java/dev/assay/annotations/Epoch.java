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
 * Reads and writes an {@code Instant} or an {@code OffsetDateTime} as a number that counts from
 * 1970-01-01T00:00:00Z. A fraction is exact down to nanoseconds. The offset is always UTC.
 *
 * <pre>{@code
 * @Parseable
 * record Charge(@Epoch(ChronoUnit.SECONDS) Instant created) {}
 * }</pre>
 */
@Target({RECORD_COMPONENT, TYPE_USE, FIELD, METHOD, PARAMETER, TYPE})
public @interface Epoch {
  /** {@return the unit: {@code SECONDS}, {@code MILLIS}, {@code MICROS} or {@code NANOS}} */
  ChronoUnit value();
}
