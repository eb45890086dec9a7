package dev.assay.write;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.temporal.Temporal;

/** Writes dates and times as RFC 3339 does. Each method returns the end of what it wrote. */
final class Times {
  /** Returned instead of an end if the year is outside 0000 to 9999, or the offset has seconds. */
  static final int UNWRITABLE = -1;

  private static final int DAY = 86_400;
  private static final long START_OF_0000 = -62_167_219_200L;
  private static final long START_OF_10000 = 253_402_300_800L;
  private static final int WIDEST_OFFSET = DAY - 60;

  private Times() {}

  static int write(Temporal value, byte[] out, int at) {
    if (value instanceof Instant instant) {
      return instant(instant.getEpochSecond(), instant.getNano(), out, at);
    }
    if (value instanceof LocalDate date) {
      return date(date, out, at);
    }
    if (value instanceof LocalDateTime local) {
      return dateTime(local.toLocalDate(), local.toLocalTime(), out, at);
    }
    if (value instanceof OffsetDateTime moment) {
      int end = dateTime(moment.toLocalDate(), moment.toLocalTime(), out, at);
      return offset(moment.getOffset().getTotalSeconds(), out, end);
    }
    if (value instanceof OffsetTime clock) {
      return offset(clock.getOffset().getTotalSeconds(), out, time(clock.toLocalTime(), out, at));
    }
    return time((LocalTime) value, out, at);
  }

  private static int instant(long epochSecond, int nano, byte[] out, int at) {
    // With an offset, the parser accepts instants up to a day outside the UTC years 0000 to 9999.
    // They are written with the widest offset, so that the year has four digits.
    int offset =
        epochSecond < START_OF_0000
            ? WIDEST_OFFSET
            : epochSecond >= START_OF_10000 ? -WIDEST_OFFSET : 0;
    long local = epochSecond + offset;
    if (local < START_OF_0000 || local >= START_OF_10000) {
      return UNWRITABLE;
    }
    int end = date(LocalDate.ofEpochDay(Math.floorDiv(local, DAY)), out, at);
    out[end] = 'T';
    int second = Math.floorMod(local, DAY);
    return offset(
        offset, out, time(second / 3600, second / 60 % 60, second % 60, nano, out, end + 1));
  }

  private static int dateTime(LocalDate date, LocalTime time, byte[] out, int at) {
    int end = date(date, out, at);
    if (end == UNWRITABLE) {
      return UNWRITABLE;
    }
    out[end] = 'T';
    return time(time, out, end + 1);
  }

  private static int date(LocalDate date, byte[] out, int at) {
    int year = date.getYear();
    if (year < 0 || year > 9999) {
      return UNWRITABLE;
    }
    pair(year % 100, out, pair(year / 100, out, at));
    out[at + 4] = '-';
    out[pair(date.getMonthValue(), out, at + 5)] = '-';
    return pair(date.getDayOfMonth(), out, at + 8);
  }

  private static int time(LocalTime time, byte[] out, int at) {
    return time(time.getHour(), time.getMinute(), time.getSecond(), time.getNano(), out, at);
  }

  private static int time(int hour, int minute, int second, int nano, byte[] out, int at) {
    out[pair(hour, out, at)] = ':';
    out[pair(minute, out, at + 3)] = ':';
    int end = pair(second, out, at + 6);
    if (nano == 0) {
      return end;
    }
    out[end] = '.';
    int unneeded = nano % 1_000_000 == 0 ? 6 : nano % 1000 == 0 ? 3 : 0;
    return Digits.padded(nano, 9, out, end + 1) - unneeded;
  }

  private static int offset(int seconds, byte[] out, int at) {
    if (at == UNWRITABLE || seconds % 60 != 0) {
      return UNWRITABLE;
    }
    if (seconds == 0) {
      out[at] = 'Z';
      return at + 1;
    }
    int minutes = Math.abs(seconds) / 60;
    out[at] = (byte) (seconds < 0 ? '-' : '+');
    out[pair(minutes / 60, out, at + 1)] = ':';
    return pair(minutes % 60, out, at + 4);
  }

  private static int pair(int value, byte[] out, int at) {
    out[at] = (byte) ('0' + value / 10);
    out[at + 1] = (byte) ('0' + value % 10);
    return at + 2;
  }
}
