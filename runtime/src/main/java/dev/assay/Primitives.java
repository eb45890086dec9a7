package dev.assay;

import dev.assay.parser.ScalarParser;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.UUID;

/** Parsers for single values, without a record. Null is {@code required} for each. */
public final class Primitives {
  private Primitives() {}

  /** Returns the parser of text. */
  public static Parser<String> string() {
    return new ScalarParser<>(String.class);
  }

  /** Returns the parser of booleans. */
  public static Parser<Boolean> bool() {
    return new ScalarParser<>(Boolean.class);
  }

  /** Returns the parser of {@code int}s. */
  public static Parser<Integer> int32() {
    return new ScalarParser<>(Integer.class);
  }

  /** Returns the parser of {@code long}s. */
  public static Parser<Long> int64() {
    return new ScalarParser<>(Long.class);
  }

  /** Returns the parser of finite {@code double}s. */
  public static Parser<Double> float64() {
    return new ScalarParser<>(Double.class);
  }

  /** Returns the parser of exact decimals, which keep their digits as written. */
  public static Parser<BigDecimal> decimal() {
    return new ScalarParser<>(BigDecimal.class);
  }

  /** Returns the parser of UUIDs. */
  public static Parser<UUID> uuid() {
    return new ScalarParser<>(UUID.class);
  }

  /** Returns the parser of dates such as {@code 2026-03-01}. */
  public static Parser<LocalDate> date() {
    return new ScalarParser<>(LocalDate.class);
  }

  /** Returns the parser of times such as {@code 09:30:00}. */
  public static Parser<LocalTime> time() {
    return new ScalarParser<>(LocalTime.class);
  }

  /** Returns the parser of a date and time without an offset. */
  public static Parser<LocalDateTime> dateTime() {
    return new ScalarParser<>(LocalDateTime.class);
  }

  /** Returns the parser of a date and time with an offset. */
  public static Parser<Instant> instant() {
    return new ScalarParser<>(Instant.class);
  }

  /** Returns the parser of any value, as maps, lists, strings, numbers and booleans. */
  public static Parser<Object> any() {
    return new ScalarParser<>(Object.class);
  }
}
