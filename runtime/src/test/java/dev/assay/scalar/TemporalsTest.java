package dev.assay.scalar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemporalsTest {
  private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
  private static final String TIME = "\\d\\d:\\d\\d(:\\d\\d(\\.\\d+)?)?";
  private static final String OFFSET = "(Z|[-+]\\d\\d:\\d\\d)";

  @ParameterizedTest
  @CsvSource({
    "date,2024-02-29,2024-02-29",
    "date,1900-02-29,DATE",
    "date,2024-2-29,FORMAT",
    "date,2024-00-00,DATE",
    "date,2024-xx-01,FORMAT",
    "date,2024-01-xx,FORMAT",
    "time,07:05,07:05",
    "time,07:05:09.1234567899,07:05:09.123456789",
    "time,23:59:60,23:59:59",
    "time,07:05:60,TIME",
    "time,24:00,TIME",
    "time,07:05Z,FORMAT",
    "dateTime,2024-05-06 07:08,2024-05-06T07:08",
    "instant,2024-05-06t07:08z,2024-05-06T07:08:00Z",
    "instant,2024-05-06T23:59+23:59,2024-05-06T00:00:00Z",
    "instant,2024-05-06T07:08+24:00,TIME",
    "instant,2024-05-06T07:08+00:00,2024-05-06T07:08:00Z",
    "instant,2024-05-06T07:08-00:00,2024-05-06T07:08:00Z",
    "instant,2015-06-30T23:59:60.5Z,2015-06-30T23:59:59.500Z",
    "instant,2015-07-01T05:29:60+05:30,2015-06-30T23:59:59Z",
    "instant,2015-06-30T19:59:60-04:00,2015-06-30T23:59:59Z",
    "instant,2015-06-30T23:59:60+01:00,TIME",
    "instant,2024-02-30T25:00x,FORMAT",
    "instant,2024-02-30T25:00,DATE",
    "instant,2024-02-29T25:00,TIME",
    "instant,2024-02-29T23:00,OFFSET",
    "offsetDateTime,2024-05-06T07:08+18:01,TIME",
    "offsetTime,07:08,OFFSET",
    "zonedDateTime,2024-05-06T07:08-03:00,2024-05-06T07:08-03:00",
    "zonedDateTime,2024-10-27T02:30+01:00[Europe/Rome],2024-10-27T02:30+01:00[Europe/Rome]",
    "zonedDateTime,2024-10-27T02:30+02:00[Europe/Rome],2024-10-27T02:30+02:00[Europe/Rome]",
    "zonedDateTime,2024-03-31T02:30+01:00[Europe/Rome],TIME",
    "zonedDateTime,2024-07-01T12:00+01:00[Europe/Rome],TIME",
    "zonedDateTime,2024-07-01T12:00[Europe/Rome],OFFSET",
    "zonedDateTime,2024-07-01T12:00Z[Europe/Nowhere],FORMAT",
    "zonedDateTime,2024-07-01T12:00Z[],FORMAT",
    "zonedDateTime,2024-07-01T12:00Z[,FORMAT",
    "year,2024,2024",
    "year,-0044,-44",
    "year,24,FORMAT",
    "year,20x4,FORMAT",
    "year,0000,0",
    "year,-0000,FORMAT",
    "year,+999999999,999999999",
    "year,'',FORMAT",
    "year,+1000000000,DATE",
    "yearMonth,2024-00,DATE",
    "yearMonth,20x4-01,FORMAT",
    "yearMonth,1,FORMAT",
    "yearMonth,+1000000000-01,DATE",
    "monthDay,--02-29,--02-29",
    "monthDay,--02-30,DATE"
  })
  void readsOrNamesTheFirstFault(String reader, String text, String expected) {
    assertThat(read(reader, text)).hasToString(expected);
  }

  @Test
  void countsDaysFromTheEpoch() {
    for (LocalDate day = LocalDate.of(0, 1, 1); day.getYear() <= 9999; day = day.plusDays(53)) {
      assertThat(read("instant", day + "T00:00Z"))
          .isEqualTo(day.atStartOfDay().toInstant(ZoneOffset.UTC));
    }
  }

  @Test
  void agreesWithTheJdkWithinRfc3339() {
    String moment = "2024-02-29T13:45:31.25-11:30";
    String momentForm = DATE + "T" + TIME + OFFSET;
    compare("date", "2000-02-29", DATE, LocalDate::parse);
    compare("time", "13:45:31.25", TIME, LocalTime::parse);
    compare("offsetTime", "13:45:31Z", TIME + OFFSET, OffsetTime::parse);
    compare("dateTime", "2023-10-31T13:45:31", DATE + "T" + TIME, LocalDateTime::parse);
    compare("offsetDateTime", moment, momentForm, OffsetDateTime::parse);
    compare("zonedDateTime", moment, momentForm, t -> OffsetDateTime.parse(t).toZonedDateTime());
    compare(
        "instant", "1969-12-31T13:45:31.25Z", momentForm, t -> OffsetDateTime.parse(t).toInstant());
    compare("yearMonth", "2024-11", ".*", YearMonth::parse);
    compare("yearMonth", "+12024-11", ".*", YearMonth::parse);
    compare("monthDay", "--02-29", ".*", MonthDay::parse);
  }

  private static void compare(
      String reader, String valid, String regex, Function<String, Object> jdk) {
    Random random = new Random(6);
    Pattern form = Pattern.compile(regex);
    for (int i = 0; i < 4000; i++) {
      String text = Mutations.of(valid, "0011223459-+:.TZ/\\é", random);
      Object expected;
      try {
        expected = form.matcher(text).matches() ? jdk.apply(text) : null;
      } catch (DateTimeException e) {
        expected = null;
      }
      Object actual = read(reader, text);
      assertThat(actual instanceof Fault ? null : actual).as(text).isEqualTo(expected);
    }
  }

  /** Reads the text alone and again among digits, so that straying from the range shows. */
  private static Object read(String reader, String text) {
    byte[] alone = text.getBytes(UTF_8);
    Object result = read(reader, alone, 0, alone.length);
    byte[] padded = ("11" + text + "11").getBytes(UTF_8);
    assertThat(read(reader, padded, 2, padded.length - 2)).as(text).isEqualTo(result);
    return result;
  }

  private static Object read(String reader, byte[] text, int from, int to) {
    return switch (reader) {
      case "date" -> Temporals.date(text, from, to);
      case "time" -> Temporals.time(text, from, to);
      case "dateTime" -> Temporals.dateTime(text, from, to);
      case "instant" -> Temporals.instant(text, from, to);
      case "offsetDateTime" -> Temporals.offsetDateTime(text, from, to);
      case "offsetTime" -> Temporals.offsetTime(text, from, to);
      case "zonedDateTime" -> Temporals.zonedDateTime(text, from, to);
      case "year" -> Temporals.year(text, from, to);
      case "yearMonth" -> Temporals.yearMonth(text, from, to);
      case "monthDay" -> Temporals.monthDay(text, from, to);
      default -> throw new IllegalArgumentException(reader);
    };
  }
}
