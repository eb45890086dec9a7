package dev.assay.rule;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.engine.ParseContext;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a date, a time or a duration: fixed ones, or else the present.
 *
 * @param side 1 if the value must follow the present, -1 if it must precede it, else 0
 */
public record TimeBounds(@Nullable Object min, @Nullable Object max, int side, boolean orPresent)
    implements Rule {

  /** An empty text is no bound. */
  public static Rule between(Class<?> type, String min, String max) {
    return new TimeBounds(read(type, min), read(type, max), 0, false);
  }

  public static Rule around(int side, boolean orPresent) {
    return new TimeBounds(null, null, side, orPresent);
  }

  private static @Nullable Object read(Class<?> type, String text) {
    return text.isEmpty() ? null : Parser.forType(type).parse(Input.text(text)).orElseThrow();
  }

  @Override
  public void check(Object value, Collector issues) {
    if (side != 0) {
      int order =
          side
              * Integer.signum(compare(value, now(value, ParseContext.of(issues).options.clock())));
      if (order < (orPresent ? 0 : 1)) {
        String key = (side > 0 ? "time.future" : "time.past") + (orPresent ? "_or_present" : "");
        issues.report(side > 0 ? Issue.TOO_SMALL : Issue.TOO_BIG, key, value);
      }
    } else if (min != null && compare(value, min) < 0) {
      String key = value instanceof Duration ? "number.min" : "time.min";
      issues.report(Issue.TOO_SMALL, key, value, NumberBounds.params(min, max));
    } else if (max != null && compare(value, max) > 0) {
      String key = value instanceof Duration ? "number.max" : "time.max";
      issues.report(Issue.TOO_BIG, key, value, NumberBounds.params(min, max));
    }
  }

  /** Orders two values of one type in time. The same moment at two offsets is equal. */
  @SuppressWarnings("unchecked") // Each of the types is comparable to itself.
  public static int compare(Object a, Object b) {
    if (a instanceof OffsetDateTime || a instanceof ZonedDateTime) {
      return Instant.from((Temporal) a).compareTo(Instant.from((Temporal) b));
    }
    if (a instanceof OffsetTime time && time.isEqual((OffsetTime) b)) {
      return 0;
    }
    return ((Comparable<Object>) a).compareTo(b);
  }

  private static Object now(Object like, Clock clock) {
    if (like instanceof LocalDate) {
      return LocalDate.now(clock);
    } else if (like instanceof LocalDateTime) {
      return LocalDateTime.now(clock);
    } else if (like instanceof LocalTime) {
      return LocalTime.now(clock);
    } else if (like instanceof OffsetTime) {
      return OffsetTime.now(clock);
    } else if (like instanceof YearMonth) {
      return YearMonth.now(clock);
    } else if (like instanceof Year) {
      return Year.now(clock);
    }
    return like instanceof MonthDay ? MonthDay.now(clock) : clock.instant();
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    if (side == 0) {
      visitor.timeRange(min, max);
    } else {
      visitor.relativeToNow(side > 0, orPresent);
    }
  }
}
