package dev.assay.scalar;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.JulianFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a date or time by a {@link DateTimeFormatter} pattern. */
public final class DatePattern {
  private final String pattern;
  private final Class<?> type;
  private final Locale locale;
  private final int baseYear;
  private final DateTimeFormatter strict;

  /** Whether the value depends on a zone that the text may give by name. */
  private final boolean readsZoneNames;

  /** Ignores case, and has plain spaces. Made on demand; a race only makes a second one. */
  private @Nullable DateTimeFormatter lenient;

  /**
   * Prepares to read one of the types that {@link Temporals} reads.
   *
   * @param baseYear the first year that two digits can mean, or 0 for the JDK's 2000
   * @throws IllegalArgumentException if the pattern is malformed
   */
  public DatePattern(String pattern, Class<?> type, Locale locale, int baseYear) {
    this.locale = locale;
    this.baseYear = baseYear;
    this.pattern = pattern;
    this.type = type;
    strict = formatter(new DateTimeFormatterBuilder(), pattern);
    readsZoneNames =
        (hasLetter(pattern, 'z') || hasLetter(pattern, 'v'))
            && List.of(Instant.class, OffsetDateTime.class, OffsetTime.class, ZonedDateTime.class)
                .contains(type);
  }

  public DatePattern(String pattern, Class<?> type) {
    this(pattern, type, Locale.ENGLISH, 0);
  }

  public Locale locale() {
    return locale;
  }

  /** Returns the first year that two digits can mean, or 0 if none was given. */
  public int baseYear() {
    return baseYear;
  }

  /** Returns the formatter that reads strictly, with which a value can be printed too. */
  public DateTimeFormatter formatter() {
    return strict;
  }

  /** Returns the index of the first {@code yy} or {@code uu} from an index on, or -1. */
  public static int twoDigitYear(String pattern, int from) {
    boolean quoted = false;
    for (int start = from, end; start < pattern.length(); start = end) {
      char letter = pattern.charAt(start);
      quoted ^= letter == '\'';
      end = start + 1;
      while (letter != '\'' && end < pattern.length() && pattern.charAt(end) == letter) {
        end++;
      }
      if (!quoted && end - start == 2 && (letter == 'y' || letter == 'u')) {
        return start;
      }
    }
    return -1;
  }

  private DateTimeFormatter formatter(DateTimeFormatterBuilder builder, String pattern) {
    int from = 0;
    for (int year; baseYear != 0 && (year = twoDigitYear(pattern, from)) >= 0; from = year + 2) {
      builder
          .appendPattern(pattern.substring(from, year))
          .appendValueReduced(ChronoField.YEAR, 2, 2, baseYear);
    }
    builder.appendPattern(pattern.substring(from));
    if (hasLetter(pattern, 'y')) {
      // Strict resolving would otherwise refuse yyyy without an era.
      builder.parseDefaulting(ChronoField.ERA, 1);
    }
    return builder.toFormatter(locale).withResolverStyle(ResolverStyle.STRICT);
  }

  /** Gives a value of the type, or a {@link Fault}. */
  public Object parse(String text) {
    return parse(text, strict);
  }

  /** Like {@link #parse(String)}; under coercion, case and the kind of a space do not matter. */
  public Object parse(String text, boolean coerces) {
    Object value = parse(text);
    if (!coerces || value != Fault.FORMAT) {
      return value;
    }
    DateTimeFormatter formatter = lenient;
    if (formatter == null) {
      formatter =
          formatter(
              new DateTimeFormatterBuilder().parseCaseInsensitive(), withPlainSpaces(pattern));
      lenient = formatter;
    }
    return parse(withPlainSpaces(text), formatter);
  }

  /** Browsers and newer JDKs put a no-break space before AM and PM. */
  private static String withPlainSpaces(String text) {
    return text.replace('\u202F', ' ').replace('\u00A0', ' ');
  }

  private Object parse(String written, DateTimeFormatter formatter) {
    String text = readsZoneNames ? ZoneNames.replaceByOffset(written, formatter) : written;
    if (text == null) {
      return Fault.ZONE_NAME;
    }
    TemporalAccessor fields;
    try {
      fields = formatter.parse(text);
    } catch (DateTimeException refused) {
      return diagnose(text, formatter);
    }
    // Resolving checks only the fields that add up to a whole date or time.
    if (hasNoSuchDay(fields)) {
      return Fault.DATE;
    }
    if (hasNoSuchTime(fields)) {
      return Fault.TIME;
    }
    try {
      return convert(fields);
    } catch (DateTimeException incomplete) {
      return Fault.FORMAT;
    }
  }

  private Object convert(TemporalAccessor fields) {
    if (type == LocalDate.class) {
      return LocalDate.from(fields);
    } else if (type == LocalTime.class) {
      return LocalTime.from(fields);
    } else if (type == LocalDateTime.class) {
      return LocalDateTime.from(fields);
    } else if (type == Instant.class) {
      return Instant.from(fields);
    } else if (type == OffsetDateTime.class) {
      return OffsetDateTime.from(fields);
    } else if (type == OffsetTime.class) {
      return OffsetTime.from(fields);
    } else if (type == ZonedDateTime.class) {
      return ZonedDateTime.from(fields);
    } else if (type == YearMonth.class) {
      return YearMonth.from(fields);
    } else if (type == Year.class) {
      return Year.from(fields);
    }
    return type == MonthDay.class ? MonthDay.from(fields) : Fault.FORMAT;
  }

  /** Finds why text was refused, by reading first its form alone and then its date alone. */
  private static Fault diagnose(String text, DateTimeFormatter formatter) {
    ParsePosition position = new ParsePosition(0);
    TemporalAccessor written;
    try {
      written = formatter.parseUnresolved(text, position);
    } catch (DateTimeException offsetOutOfRange) {
      return Fault.TIME;
    } catch (RuntimeException cutShort) {
      // Some of the JDK's field parsers run off the end of the text.
      return Fault.FORMAT;
    }
    if (written == null || position.getIndex() < text.length()) {
      return Fault.FORMAT;
    }
    try {
      TemporalAccessor date =
          formatter.withResolverFields(dateFields(formatter.getLocale())).parse(text);
      return hasNoSuchDay(date) ? Fault.DATE : Fault.TIME;
    } catch (DateTimeException noSuchDay) {
      return Fault.DATE;
    }
  }

  /** Every part of a date that a pattern can name. */
  private static Set<TemporalField> dateFields(Locale locale) {
    Set<TemporalField> fields = new HashSet<>();
    for (ChronoField field : ChronoField.values()) {
      if (field.isDateBased()) {
        fields.add(field);
      }
    }
    WeekFields weeks = WeekFields.of(locale);
    Collections.addAll(
        fields,
        IsoFields.QUARTER_OF_YEAR,
        JulianFields.MODIFIED_JULIAN_DAY,
        weeks.weekBasedYear(),
        weeks.weekOfWeekBasedYear(),
        weeks.weekOfMonth(),
        weeks.dayOfWeek());
    return fields;
  }

  private static boolean hasNoSuchDay(TemporalAccessor fields) {
    return hasFieldOutOfRange(fields, true)
        || (fields.isSupported(ChronoField.MONTH_OF_YEAR)
            && fields.isSupported(ChronoField.DAY_OF_MONTH)
            && fields.getLong(ChronoField.DAY_OF_MONTH) > Month.from(fields).maxLength());
  }

  private static boolean hasNoSuchTime(TemporalAccessor fields) {
    if (hasFieldOutOfRange(fields, false)) {
      return true;
    }
    ZoneId zone = fields.query(TemporalQueries.zoneId());
    LocalDate date = fields.query(TemporalQueries.localDate());
    LocalTime time = fields.query(TemporalQueries.localTime());
    if (zone == null || date == null || time == null) {
      return false;
    }
    // The JDK would silently move a time that the zone skips, or has at another offset.
    List<ZoneOffset> valid = zone.getRules().getValidOffsets(date.atTime(time));
    ZoneOffset offset = fields.query(TemporalQueries.offset());
    return offset == null ? valid.isEmpty() : !valid.contains(offset);
  }

  private static boolean hasFieldOutOfRange(TemporalAccessor fields, boolean ofDate) {
    for (ChronoField field : ChronoField.values()) {
      if (field.isDateBased() == ofDate
          && fields.isSupported(field)
          && !field.range().isValidValue(fields.getLong(field))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return pattern;
  }

  private static boolean hasLetter(String pattern, char letter) {
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); i++) {
      quoted ^= pattern.charAt(i) == '\'';
      if (!quoted && pattern.charAt(i) == letter) {
        return true;
      }
    }
    return false;
  }

  /** Returns the pattern as it was written. */
  public String pattern() {
    return pattern;
  }
}
