package dev.assay.testing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Lays the values of a date or time type on a line of numbers.
 *
 * @param position gives a value's number, in days, months, years or seconds
 * @param value gives the value at a number; a type with an offset takes the one that is given
 * @param now gives the present
 * @param marks the earliest value, the first and the last usual one, and the latest
 */
record Timeline(
    Function<Object, BigDecimal> position,
    BiFunction<BigDecimal, ZoneOffset, Object> value,
    Function<Clock, Object> now,
    boolean hasSeconds,
    List<Object> marks) {
  private static final List<LocalDateTime> MARKS =
      List.of(
          LocalDateTime.of(1, 1, 2, 0, 0),
          LocalDateTime.of(2000, 1, 1, 0, 0),
          LocalDateTime.of(2024, 2, 29, 23, 59, 59),
          LocalDateTime.of(9999, 12, 30, 23, 59, 59));
  private static final LocalTime LAST_SECOND = LocalTime.of(23, 59, 59);

  static Timeline of(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "LocalDate" ->
          counted(
              date -> ((LocalDate) date).toEpochDay(),
              LocalDate::ofEpochDay,
              LocalDate::now,
              marks(LocalDate::from));
      case "Year" ->
          counted(
              year -> ((Year) year).getValue(),
              number -> Year.of((int) number),
              Year::now,
              marks(Year::from));
      case "YearMonth" ->
          counted(
              month -> ((YearMonth) month).getLong(ChronoField.PROLEPTIC_MONTH),
              number -> YearMonth.of(0, 1).plusMonths(number),
              YearMonth::now,
              marks(YearMonth::from));
      case "MonthDay" ->
          counted(
              day -> ((MonthDay) day).atYear(2000).toEpochDay(),
              number -> MonthDay.from(LocalDate.ofEpochDay(number)),
              MonthDay::now,
              List.of(
                  MonthDay.of(1, 1), MonthDay.of(1, 1), MonthDay.of(12, 31), MonthDay.of(12, 31)));
      case "LocalTime" ->
          new Timeline(
              time -> seconds(((LocalTime) time).atDate(LocalDate.EPOCH).toInstant(ZoneOffset.UTC)),
              (number, offset) -> LocalTime.ofInstant(instant(number), ZoneOffset.UTC),
              LocalTime::now,
              true,
              List.of(LocalTime.MIN, LocalTime.MIN, LAST_SECOND, LocalTime.MAX));
      case "OffsetTime" ->
          new Timeline(
              time -> seconds(((OffsetTime) time).atDate(LocalDate.EPOCH).toInstant()),
              (number, offset) -> OffsetTime.ofInstant(instant(number), offset),
              OffsetTime::now,
              true,
              Stream.of(LocalTime.MIN, LocalTime.MIN, LAST_SECOND, LocalTime.MAX)
                  .<Object>map(time -> time.atOffset(ZoneOffset.UTC))
                  .toList());
      case "LocalDateTime" ->
          new Timeline(
              time -> seconds(((LocalDateTime) time).toInstant(ZoneOffset.UTC)),
              (number, offset) -> LocalDateTime.ofInstant(instant(number), ZoneOffset.UTC),
              LocalDateTime::now,
              true,
              marks(mark -> mark));
      case "Instant" -> moments((instant, offset) -> instant);
      case "OffsetDateTime" -> moments(Instant::atOffset);
      case "ZonedDateTime" -> moments(Instant::atZone);
      case "Duration" ->
          new Timeline(
              duration -> seconds(Instant.EPOCH.plus((Duration) duration)),
              (number, offset) -> Duration.between(Instant.EPOCH, instant(number)),
              clock -> Duration.ZERO,
              true,
              List.of(
                  Duration.ofDays(-36_500),
                  Duration.ofSeconds(1),
                  Duration.ofDays(1),
                  Duration.ofDays(36_500)));
      default ->
          throw new IllegalArgumentException(
              type.getName() + " is from a newer assay-runtime; upgrade assay-testing to match");
    };
  }

  private static Timeline counted(
      ToLongFunction<Object> count,
      LongFunction<Object> value,
      Function<Clock, Object> now,
      List<Object> marks) {
    return new Timeline(
        given -> BigDecimal.valueOf(count.applyAsLong(given)),
        (number, offset) -> value.apply(number.longValue()),
        now,
        false,
        marks);
  }

  private static Timeline moments(BiFunction<Instant, ZoneOffset, Object> value) {
    return new Timeline(
        moment -> seconds(Instant.from((TemporalAccessor) moment)),
        (number, offset) -> value.apply(instant(number), offset),
        Clock::instant,
        true,
        marks(mark -> mark.toInstant(ZoneOffset.UTC)));
  }

  private static List<Object> marks(Function<LocalDateTime, Object> converter) {
    return MARKS.stream().map(converter).toList();
  }

  BigDecimal mark(int index) {
    return position.apply(marks.get(index));
  }

  private static BigDecimal seconds(Instant instant) {
    return BigDecimal.valueOf(instant.getEpochSecond())
        .add(BigDecimal.valueOf(instant.getNano(), 9));
  }

  private static Instant instant(BigDecimal seconds) {
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    return Instant.ofEpochSecond(
        whole.longValue(), seconds.subtract(whole).movePointRight(9).longValue());
  }
}
