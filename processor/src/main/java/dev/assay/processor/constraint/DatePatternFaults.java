package dev.assay.processor.constraint;

import dev.assay.scalar.DatePattern;
import dev.assay.scalar.Fault;
import java.lang.reflect.InvocationTargetException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in a date pattern that would refuse or misread good input at run time. */
final class DatePatternFaults {
  /** Its fields all have two digits, so that it reads back even where they touch. */
  private static final ZonedDateTime SAMPLE =
      ZonedDateTime.of(2019, 11, 23, 22, 44, 55, 0, ZoneId.of("Europe/Paris"));

  private static final Pattern QUOTED = Pattern.compile("'[^']*'");

  private DatePatternFaults() {}

  /**
   * Says what is wrong with a pattern and how to mend it, in words that follow the pattern in a
   * sentence, or gives null for a good one.
   */
  static @Nullable String find(String pattern, Class<?> type) {
    DatePattern reader;
    try {
      reader = new DatePattern(pattern, type);
    } catch (IllegalArgumentException e) {
      return "is malformed (%s); use the letters of DateTimeFormatter, and put other text in single quotes"
          .formatted(e.getMessage());
    }
    String mistaken = mistakenLetters(QUOTED.matcher(pattern).replaceAll(" "));
    if (mistaken != null || readsBack(pattern, reader)) {
      return mistaken;
    }
    return "cannot give %s; it needs %s".formatted(type.getSimpleName(), needs(type));
  }

  /** Returns false if a pattern asks for a part that the type lacks, such as a date's hour. */
  static boolean isPrintable(String pattern, Class<? extends TemporalAccessor> type) {
    // An instant is printed as its time in UTC.
    TemporalAccessor moment = Instant.EPOCH.atZone(ZoneOffset.UTC);
    try {
      TemporalAccessor value =
          type == Instant.class
              ? moment
              : type.cast(type.getMethod("from", TemporalAccessor.class).invoke(null, moment));
      DateTimeFormatter.ofPattern(pattern).formatTo(value, new StringBuilder());
      return true;
    } catch (DateTimeException | InvocationTargetException lacksPart) {
      return false;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(type + " is no date or time", e);
    }
  }

  private static @Nullable String mistakenLetters(String letters) {
    String weekYear = first("Y+", letters);
    if (weekYear != null && !has("w", letters)) {
      return mistake(weekYear, "the week-based year, without a week", 'y', "the calendar year");
    }
    boolean hasMonth = has("[ML]", letters);
    String dayOfYear = first("D+", letters);
    if (dayOfYear != null && hasMonth && !has("d", letters)) {
      return mistake(dayOfYear, "the day of the year, beside a month", 'd', "the day of the month");
    }
    String minute = first("m+", letters);
    boolean needsMonth = has("d", letters) || (has("[yu]", letters) && !has("[DwHhKk]", letters));
    if (minute != null && !hasMonth && needsMonth) {
      return mistake(minute, "the minute, in a date without a month", 'M', "the month");
    }
    String monthAfterHour = first("(?<=[HhKk]:)M+", letters);
    if (monthAfterHour != null) {
      return mistake(monthAfterHour, "the month, after an hour", 'm', "the minute");
    }
    String halfDayHour = first("h+|K+", letters);
    if (halfDayHour != null && !has("[aB]", letters)) {
      return mistake(halfDayHour, "the hour of a 12-hour clock, without AM or PM", 'H', "24 hours")
          + ", or add 'a'";
    }
    return null;
  }

  private static String mistake(String written, String meaning, char letter, String intent) {
    int width = letter == 'y' || letter == 'M' ? written.length() : Math.min(written.length(), 2);
    return "has '%s', %s; write '%s' for %s"
        .formatted(written, meaning, String.valueOf(letter).repeat(width), intent);
  }

  private static boolean readsBack(String pattern, DatePattern reader) {
    try {
      String text = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(SAMPLE);
      return !(reader.parse(text) instanceof Fault);
    } catch (DateTimeException paddedTooNarrowly) {
      return false;
    }
  }

  private static String needs(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "LocalDate" -> "a year, a month and a day, as in dd.MM.yyyy";
      case "LocalTime" -> "a time of day, as in HH:mm";
      case "LocalDateTime" -> "a date and a time, as in dd.MM.yyyy HH:mm";
      case "Instant", "ZonedDateTime" ->
          "a date, a time and an offset or zone, as in dd.MM.yyyy HH:mm XXX";
      case "OffsetDateTime" -> "a date, a time and an offset, as in dd.MM.yyyy HH:mm XXX";
      case "OffsetTime" -> "a time and an offset, as in HH:mm XXX";
      case "YearMonth" -> "a year and a month, as in MM/yyyy";
      case "Year" -> "a year, as in yyyy";
      case "MonthDay" -> "a month and a day, as in dd.MM";
      default -> "a date or time type, such as LocalDate";
    };
  }

  private static boolean has(String regex, String letters) {
    return first(regex, letters) != null;
  }

  private static @Nullable String first(String regex, String letters) {
    Matcher matcher = Pattern.compile(regex).matcher(letters);
    return matcher.find() ? matcher.group() : null;
  }
}
