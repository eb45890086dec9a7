package dev.assay.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Parseable;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.function.Function;

/** Any text as each kind of date, time and duration, compared with the JDK's reading of it. */
public final class DateTarget {
  @Parseable
  record Patterned(
      @DatePattern("d.M.yyyy") LocalDate day,
      @DatePattern(value = "dd MMM yy HH:mm", baseYear = 2000) LocalDateTime time) {}

  private DateTarget() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    compare(text, LocalDate.class, LocalDate::parse);
    compare(text, LocalTime.class, LocalTime::parse);
    compare(text, LocalDateTime.class, LocalDateTime::parse);
    compare(text, Instant.class, Instant::parse);
    compare(text, OffsetDateTime.class, OffsetDateTime::parse);
    compare(text, OffsetTime.class, OffsetTime::parse);
    compare(text, ZonedDateTime.class, ZonedDateTime::parse);
    compare(text, YearMonth.class, YearMonth::parse);
    compare(text, Duration.class, Duration::parse);
    compare(text, Period.class, Period::parse);
    Laws.parse(Patterned.class, Input.strings(Map.of("day", text, "time", text)), Laws.ECHOING);
  }

  private static <T> void compare(String text, Class<T> type, Function<String, T> jdk) {
    Parser<T> parser = Parser.forType(type);
    Laws.checked(parser.parse(Input.text(text)));
    Result<T> result = parser.parse(Input.of(text));
    if (text.chars().allMatch(c -> c >= ' ' && c != '"' && c != '\\')) {
      Result<T> fromJson = parser.parse(Input.json('"' + text + '"'));
      Laws.require(fromJson.equals(result), "JSON and a tree agree", fromJson, result);
    }
    if (result.isOk()) {
      T expected;
      try {
        expected = jdk.apply(text);
      } catch (DateTimeException e) {
        // RFC 3339 has forms that the JDK lacks, such as a space before the time.
        return;
      }
      Laws.require(expected.equals(result.orElseThrow()), "the JDK agrees", expected, result);
    }
  }
}
