package dev.assay.convert;

import dev.assay.Issue;
import dev.assay.engine.AsciiReader;
import dev.assay.engine.Walker;
import dev.assay.scalar.DatePattern;
import dev.assay.scalar.Durations;
import dev.assay.scalar.Fault;
import dev.assay.scalar.Temporals;
import dev.assay.spi.Cursor;
import dev.assay.spi.Scalar;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, a time or an amount of time.
 *
 * @param <T> a type of {@code java.time}
 */
public final class TimeScalar<T> implements Scalar<T>, AsciiReader {
  private static final List<String> TYPES =
      List.of(
          "LocalDate Instant LocalDateTime OffsetDateTime LocalTime OffsetTime ZonedDateTime"
              .concat(" YearMonth Year MonthDay Duration Period")
              .split(" "));
  private static final String[] FORMATS =
      "date date-time local-date-time date-time time offset-time date-time"
          .concat(" year-month year month-day duration period")
          .split(" ");
  private static final int DURATION = 10;

  private final Class<T> type;
  private final int kind;
  private final String pattern;
  private final @Nullable DatePattern reader;

  /** An empty pattern stands for ISO 8601. */
  public TimeScalar(Class<T> type, String pattern) {
    this.type = type;
    this.kind = kindOf(type);
    this.pattern = pattern;
    this.reader = pattern.isEmpty() ? null : new DatePattern(pattern, type);
  }

  /** Goes by name, so that the types that a program does not use are never loaded. */
  static int kindOf(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.time.") ? TYPES.indexOf(name.substring(10)) : -1;
  }

  @Override
  public @Nullable T read(Cursor cursor) {
    Walker in = (Walker) cursor;
    Object value = reader == null && kind < DURATION ? in.tryRead(this) : null;
    return type.cast(value != null ? value : convert(in, in.take()));
  }

  @Override
  public @Nullable Object read(byte[] text, int from, int to) {
    Object value = parse(text, from, to);
    return value instanceof Fault ? null : value;
  }

  private Object parse(byte[] text, int from, int to) {
    return switch (kind) {
      case 0 -> Temporals.date(text, from, to);
      case 1 -> Temporals.instant(text, from, to);
      case 2 -> Temporals.dateTime(text, from, to);
      case 3 -> Temporals.offsetDateTime(text, from, to);
      case 4 -> Temporals.time(text, from, to);
      case 5 -> Temporals.offsetTime(text, from, to);
      case 6 -> Temporals.zonedDateTime(text, from, to);
      case 7 -> Temporals.yearMonth(text, from, to);
      case 8 -> Temporals.year(text, from, to);
      default -> Temporals.monthDay(text, from, to);
    };
  }

  private @Nullable Object convert(Walker in, @Nullable Object value) {
    if (type.isInstance(value)) {
      return value;
    }
    String text = TextScalar.text(in, value);
    if (text == null) {
      return null;
    }
    Object parsed;
    if (reader != null) {
      parsed = reader.parse(text);
    } else if (kind >= DURATION) {
      parsed = kind == DURATION ? Durations.duration(text, in.coerces()) : Durations.period(text);
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
      parsed = parse(bytes, 0, bytes.length);
    }
    if (!(parsed instanceof Fault)) {
      return parsed;
    }
    String code =
        parsed == Fault.DATE
            ? Issue.INVALID_DATE
            : parsed == Fault.TIME
                ? Issue.INVALID_TIME
                : parsed == Fault.OFFSET ? Issue.MISSING_OFFSET : null;
    if (code != null) {
      in.context.report(code, code, text);
    } else if (reader != null) {
      in.context.report(
          Issue.INVALID_FORMAT,
          "format.date-pattern",
          text,
          "format",
          FORMATS[kind],
          "pattern",
          pattern);
    } else {
      Values.badFormat(in, FORMATS[kind], text);
    }
    return null;
  }
}
