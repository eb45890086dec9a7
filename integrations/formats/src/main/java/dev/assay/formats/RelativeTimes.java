package dev.assay.formats;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;

/** Compares dates and times with a bound that moves with the present. */
final class RelativeTimes {
  private RelativeTimes() {}

  /**
   * Returns a negative number, zero or a positive number as the value is before, at or after now
   * plus the amount.
   */
  static int compare(Temporal value, Clock clock, long amount, CalendarUnit unit) {
    ZonedDateTime now = ZonedDateTime.now(clock);
    ZonedDateTime bound;
    try {
      bound = now.plus(amount, unit.toChronoUnit());
    } catch (DateTimeException beyondTheCalendar) {
      return amount > 0 ? -1 : 1;
    }
    if (value.isSupported(ChronoField.INSTANT_SECONDS)) {
      return Instant.from(value).compareTo(bound.toInstant());
    }
    if (value instanceof Year year) {
      return year.compareTo(Year.from(bound));
    }
    if (value instanceof YearMonth month) {
      return month.compareTo(YearMonth.from(bound));
    }
    if (value instanceof OffsetTime time) {
      LocalDate today = LocalDate.ofInstant(now.toInstant(), time.getOffset());
      return time.atDate(today).toInstant().compareTo(bound.toInstant());
    }
    if (value instanceof LocalTime time) {
      return time.atDate(now.toLocalDate()).compareTo(bound.toLocalDateTime());
    }
    return value.isSupported(ChronoField.NANO_OF_DAY)
        ? LocalDateTime.from(value).compareTo(bound.toLocalDateTime())
        : LocalDate.from(value).compareTo(bound.toLocalDate());
  }
}
