package dev.assay.scalar;

import static dev.assay.scalar.Decimals.has;
import static dev.assay.scalar.Decimals.skipDigits;

import java.time.Duration;
import java.time.Period;

/**
 * Reads amounts of time in the grammars of {@link Duration#parse} and {@link Period#parse}, whose
 * regular expressions would slow a program's start. An instance is a cursor over one text.
 */
public final class Durations {
  private final String text;
  private int at;

  /** Where the last amount that was read ends. */
  private int amountsEnd = -1;

  private Durations(String text) {
    this.text = text;
  }

  /** Gives a {@link Duration} or {@link Fault#FORMAT}. */
  public static Object duration(String text) {
    Durations cursor = new Durations(text);
    boolean negative = cursor.takeSign();
    try {
      if (cursor.take('P')) {
        Duration duration = cursor.readDuration();
        return cursor.finish(negative ? duration.negated() : duration);
      }
      return Fault.FORMAT;
    } catch (ArithmeticException | NumberFormatException overflow) {
      return Fault.FORMAT;
    }
  }

  /** Gives a {@link Period} or {@link Fault#FORMAT}. */
  public static Object period(String text) {
    Durations cursor = new Durations(text);
    boolean negative = cursor.takeSign();
    if (!cursor.take('P')) {
      return Fault.FORMAT;
    }
    try {
      int years = Math.toIntExact(cursor.amount('Y'));
      int months = Math.toIntExact(cursor.amount('M'));
      long days = Math.addExact(Math.multiplyExact(cursor.amount('W'), 7), cursor.amount('D'));
      Period period = Period.of(years, months, Math.toIntExact(days));
      return cursor.finish(negative ? period.negated() : period);
    } catch (ArithmeticException | NumberFormatException overflow) {
      return Fault.FORMAT;
    }
  }

  private Duration readDuration() {
    Duration days = Duration.ofDays(amount('D'));
    return take('T')
        ? days.plusHours(amount('H')).plusMinutes(amount('M')).plus(readSeconds())
        : days;
  }

  private Duration readSeconds() {
    int start = at;
    boolean negative = takeSign();
    if (takeDigits()) {
      long seconds = Long.parseLong(text, start, at, 10);
      int nanos = 0;
      if (take('.') || take(',')) {
        int end = skipDigits(text, at);
        for (int weight = 100_000_000; weight > 0 && at < end; weight /= 10) {
          nanos += (text.charAt(at++) - '0') * weight;
        }
      }
      if (take('S')) {
        amountsEnd = at;
        return Duration.ofSeconds(seconds, negative ? -nanos : nanos);
      }
    }
    return Duration.ZERO;
  }

  /** Takes a signed number if this unit follows it; otherwise stays put and gives zero. */
  private long amount(char unit) {
    int start = at;
    takeSign();
    if (takeDigits() && take(unit)) {
      amountsEnd = at;
      return Long.parseLong(text, start, at - 1, 10);
    }
    at = start;
    return 0;
  }

  /** The value, if the text ends with an amount: a bare P or T does not. */
  private Object finish(Object value) {
    return amountsEnd == text.length() ? value : Fault.FORMAT;
  }

  /** Takes a sign if there is one, and tells whether it was a minus. */
  private boolean takeSign() {
    return !take('+') && take('-');
  }

  private boolean takeDigits() {
    int start = at;
    at = skipDigits(text, at);
    return at > start;
  }

  private boolean take(char symbol) {
    boolean found = has(text, at, symbol) || has(text, at, Character.toLowerCase(symbol));
    if (found) {
      at++;
    }
    return found;
  }
}
