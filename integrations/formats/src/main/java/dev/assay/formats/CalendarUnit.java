package dev.assay.formats;

import java.time.temporal.ChronoUnit;

/**
 * The unit of a bound that is relative to the present. Days and longer units follow the calendar in
 * the clock's zone, so someone born on 29 February comes of age on 1 March.
 *
 * <p>Bounds are inclusive. A value is compared at its own precision, so a {@code LocalDate} is
 * compared with the day on which the bound falls. A value without an offset is in the clock's zone,
 * and a time without a date is today's.
 */
public enum CalendarUnit {
  /** Seconds. */
  SECONDS,
  /** Minutes. */
  MINUTES,
  /** Hours. */
  HOURS,
  /** Days. */
  DAYS,
  /** Weeks. */
  WEEKS,
  /** Months. */
  MONTHS,
  /** Years. */
  YEARS;

  ChronoUnit toChronoUnit() {
    return ChronoUnit.valueOf(name());
  }
}
