package dev.assay.scalar;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * Reads dates and times as RFC 3339 writes them, though seconds may be left out. Each reader takes
 * a range of arbitrary bytes and gives the {@code java.time} value of its name, or a {@link Fault}.
 *
 * <p>So that only the result is allocated, a day travels as an int (year, month in 4 bits, day in
 * 5) and a clock reading as a long (offset, second of the day in 17 bits, nanosecond in 30). Either
 * is negative for a fault.
 */
public final class Temporals {
  // Of two faults, the one with the lower code is reported.
  private static final int BAD_FORM = -4;
  private static final int BAD_DAY = -3;
  private static final int BAD_TIME = -2;
  private static final int NO_OFFSET = -1;

  // The greatest offset, in minutes, that each kind of value can have.
  private static final int LOCAL = 0;
  private static final int JAVA_OFFSETS = 18 * 60;
  private static final int RFC_OFFSETS = 24 * 60 - 1;

  private static final int DATE_LENGTH = 10;
  private static final int MINUTES_PER_DAY = 24 * 60;
  private static final int DAYS_FROM_MARCH_0000_TO_1970 = 719_468;
  private static final int DAYS_IN_400_YEARS = 146_097;

  private Temporals() {}

  /** Reads {@code 2024-01-31}. */
  public static Object date(byte[] text, int from, int to) {
    int day = to - from == DATE_LENGTH ? readDay(text, from) : BAD_FORM;
    return day < 0 ? fault(day) : toDate(day);
  }

  /** Reads {@code 09:30}, {@code 09:30:15} or {@code 09:30:15.25}. */
  public static Object time(byte[] text, int from, int to) {
    long clock = readClock(text, from, to, LOCAL);
    return clock < 0 ? fault(clock) : toTime(clock);
  }

  /** Reads {@code 09:30:15+01:00}. */
  public static Object offsetTime(byte[] text, int from, int to) {
    long clock = readClock(text, from, to, JAVA_OFFSETS);
    return clock < 0 ? fault(clock) : OffsetTime.of(toTime(clock), toOffset(clock));
  }

  /** Reads {@code 2024-01-31T09:30:15}. */
  public static Object dateTime(byte[] text, int from, int to) {
    int day = readDayBeforeClock(text, from, to);
    long clock = readClockAfter(day, text, from, to, LOCAL);
    return clock < 0 ? fault(clock) : LocalDateTime.of(toDate(day), toTime(clock));
  }

  /** Reads {@code 2024-01-31T09:30:15Z}, with any offset under 24 hours. */
  public static Object instant(byte[] text, int from, int to) {
    int day = readDayBeforeClock(text, from, to);
    long clock = readClockAfter(day, text, from, to, RFC_OFFSETS);
    if (clock < 0) {
      return fault(clock);
    }
    long second = epochDay(day) * 86_400L + secondOfDay(clock) - offsetSeconds(clock);
    return Instant.ofEpochSecond(second, nano(clock));
  }

  /** Reads {@code 2024-01-31T09:30:15+01:00}. */
  public static Object offsetDateTime(byte[] text, int from, int to) {
    int day = readDayBeforeClock(text, from, to);
    long clock = readClockAfter(day, text, from, to, JAVA_OFFSETS);
    return clock < 0
        ? fault(clock)
        : OffsetDateTime.of(toDate(day), toTime(clock), toOffset(clock));
  }

  /** Reads {@code 2024-01-31T09:30:15+01:00[Europe/Paris]}, where the zone is optional. */
  public static Object zonedDateTime(byte[] text, int from, int to) {
    int end = from;
    while (end < to && text[end] != '[') {
      end++;
    }
    ZoneId zone = null;
    if (end < to) {
      if (text[to - 1] != ']') {
        return Fault.FORMAT;
      }
      try {
        zone = ZoneId.of(new String(text, end + 1, to - end - 2, StandardCharsets.ISO_8859_1));
      } catch (DateTimeException unknownZone) {
        return Fault.FORMAT;
      }
    }
    Object read = offsetDateTime(text, from, end);
    if (!(read instanceof OffsetDateTime moment)) {
      return read;
    }
    ZonedDateTime zoned = moment.atZoneSameInstant(zone == null ? moment.getOffset() : zone);
    // By RFC 9557, Z gives the moment without claiming that the zone's offset is zero.
    boolean utc = (text[end - 1] | ' ') == 'z';
    return utc || zoned.getOffset().equals(moment.getOffset()) ? zoned : Fault.TIME;
  }

  /** Reads {@code 2024}; as in ISO 8601, a negative or longer year has a sign. */
  public static Object year(byte[] text, int from, int to) {
    int sign = from < to ? text[from] : 0;
    int start = sign == '+' || sign == '-' ? from + 1 : from;
    int length = to - start;
    if (length < (sign == '+' ? 5 : 4) || length > (start == from ? 4 : 10)) {
      return Fault.FORMAT;
    }
    long year = 0;
    for (int at = start; at < to; at++) {
      if (!isDigit(text[at])) {
        return Fault.FORMAT;
      }
      year = year * 10 + (text[at] - '0');
    }
    if (sign == '-' && year == 0) {
      return Fault.FORMAT;
    }
    return year > Year.MAX_VALUE ? Fault.DATE : Year.of((int) (sign == '-' ? -year : year));
  }

  /** Reads {@code 2024-01}. */
  public static Object yearMonth(byte[] text, int from, int to) {
    int month = to - from >= 7 && text[to - 3] == '-' ? twoDigits(text, to - 2) : -1;
    Object read = month < 0 ? Fault.FORMAT : year(text, from, to - 3);
    if (!(read instanceof Year year)) {
      return read;
    }
    return month < 1 || month > 12 ? Fault.DATE : YearMonth.of(year.getValue(), month);
  }

  /** Reads {@code --01-31}. */
  public static Object monthDay(byte[] text, int from, int to) {
    int leapYear = 2000;
    int day =
        to - from == 7 && text[from] == '-' ? readDayOfYear(leapYear, text, from + 1) : BAD_FORM;
    return day < 0 ? fault(day) : MonthDay.of((day >> 5) & 15, day & 31);
  }

  private static int readDayBeforeClock(byte[] text, int from, int to) {
    int separator = to - from > DATE_LENGTH ? text[from + DATE_LENGTH] : 0;
    return separator == 'T' || separator == 't' || separator == ' '
        ? readDay(text, from)
        : BAD_FORM;
  }

  private static int readDay(byte[] text, int at) {
    int century = twoDigits(text, at);
    int year = twoDigits(text, at + 2);
    return (century | year) < 0 ? BAD_FORM : readDayOfYear(century * 100 + year, text, at + 4);
  }

  /** Reads {@code -01-31}. */
  private static int readDayOfYear(int year, byte[] text, int at) {
    int month = twoDigits(text, at + 1);
    int day = twoDigits(text, at + 4);
    if ((month | day) < 0 || text[at] != '-' || text[at + 3] != '-') {
      return BAD_FORM;
    }
    if (month < 1 || month > 12 || day < 1 || (day > 28 && day > monthLength(year, month))) {
      return BAD_DAY;
    }
    return (year << 9) | (month << 5) | day;
  }

  private static int monthLength(int year, int month) {
    if (month == 2) {
      return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
  }

  /** The clock reading that follows a day, or the fault with the lower code. */
  private static long readClockAfter(int day, byte[] text, int from, int to, int maxOffset) {
    if (day == BAD_FORM) {
      return BAD_FORM;
    }
    long clock = readClock(text, from + DATE_LENGTH + 1, to, maxOffset);
    return day < 0 ? Math.min(day, clock) : clock;
  }

  private static long readClock(byte[] text, int from, int to, int maxOffset) {
    if (to - from < 5 || text[from + 2] != ':') {
      return BAD_FORM;
    }
    int hour = twoDigits(text, from);
    int minute = twoDigits(text, from + 3);
    int second = 0;
    int nano = 0;
    int at = from + 5;
    if (to - at >= 3 && text[at] == ':') {
      second = twoDigits(text, at + 1);
      at += 3;
      if (to - at >= 2 && text[at] == '.' && isDigit(text[at + 1])) {
        // The weight reaches zero after nine digits, which drops the rest.
        for (int weight = 100_000_000; ++at < to && isDigit(text[at]); weight /= 10) {
          nano += (text[at] - '0') * weight;
        }
      }
    }
    if ((hour | minute | second) < 0 || (maxOffset == LOCAL && at < to)) {
      return BAD_FORM;
    }

    int offset = 0;
    if (to - at == 6 && (text[at] == '+' || text[at] == '-') && text[at + 3] == ':') {
      int offsetHour = twoDigits(text, at + 1);
      int offsetMinute = twoDigits(text, at + 4);
      if ((offsetHour | offsetMinute) < 0) {
        return BAD_FORM;
      }
      offset = offsetHour * 60 + offsetMinute;
      if (offsetMinute > 59 || offset > maxOffset) {
        return BAD_TIME;
      }
      offset = text[at] == '-' ? -offset : offset;
    } else if (at < to && (to - at != 1 || (text[at] != 'Z' && text[at] != 'z'))) {
      return BAD_FORM;
    }

    int minuteOfDay = hour * 60 + minute;
    // Leap seconds come at the end of a day in UTC, or of the local day if no offset is known.
    if (second == 60 && (minuteOfDay - offset + 1) % MINUTES_PER_DAY == 0) {
      second = 59;
    }
    if (hour > 23 || minute > 59 || second > 59) {
      return BAD_TIME;
    }
    if (at == to && maxOffset != LOCAL) {
      return NO_OFFSET;
    }
    return ((long) (offset + RFC_OFFSETS) << 47) | ((minuteOfDay * 60L + second) << 30) | nano;
  }

  /** Negative unless both are digits. */
  private static int twoDigits(byte[] text, int at) {
    int tens = text[at] - '0';
    int ones = text[at + 1] - '0';
    return (tens * 10 + ones) | ((tens | ones | (9 - tens) | (9 - ones)) >> 31);
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }

  private static int epochDay(int day) {
    // Years that start in March end with their leap day; 400 more keep the year 0000 positive.
    int month = (day >> 5) & 15;
    int year = (day >> 9) + (month > 2 ? 400 : 399);
    int monthsSinceMarch = month > 2 ? month - 3 : month + 9;
    int dayOfYear = (153 * monthsSinceMarch + 2) / 5 + (day & 31) - 1;
    int days = year * 365 + year / 4 - year / 100 + year / 400 + dayOfYear;
    return days - DAYS_IN_400_YEARS - DAYS_FROM_MARCH_0000_TO_1970;
  }

  private static int nano(long clock) {
    return (int) clock & ((1 << 30) - 1);
  }

  private static int secondOfDay(long clock) {
    return (int) (clock >> 30) & ((1 << 17) - 1);
  }

  private static int offsetSeconds(long clock) {
    return ((int) (clock >> 47) - RFC_OFFSETS) * 60;
  }

  private static LocalDate toDate(int day) {
    return LocalDate.of(day >> 9, (day >> 5) & 15, day & 31);
  }

  private static LocalTime toTime(long clock) {
    return LocalTime.ofNanoOfDay(secondOfDay(clock) * 1_000_000_000L + nano(clock));
  }

  private static ZoneOffset toOffset(long clock) {
    return ZoneOffset.ofTotalSeconds(offsetSeconds(clock));
  }

  private static Fault fault(long code) {
    return switch ((int) code) {
      case BAD_DAY -> Fault.DATE;
      case BAD_TIME -> Fault.TIME;
      case NO_OFFSET -> Fault.OFFSET;
      default -> Fault.FORMAT;
    };
  }
}
