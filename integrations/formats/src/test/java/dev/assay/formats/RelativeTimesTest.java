package dev.assay.formats;

import static dev.assay.formats.CalendarUnit.DAYS;
import static dev.assay.formats.CalendarUnit.HOURS;
import static dev.assay.formats.CalendarUnit.MINUTES;
import static dev.assay.formats.CalendarUnit.MONTHS;
import static dev.assay.formats.CalendarUnit.YEARS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelativeTimesTest {
  /** In Berlin it is 28 February already. */
  private static final Options NOW =
      Options.defaults()
          .withClock(
              Clock.fixed(Instant.parse("2026-02-27T23:30:00Z"), ZoneId.of("Europe/Berlin")));

  @Parseable(nullable = true)
  record Times(
      @AtLeastAgo(amount = 18, unit = YEARS) LocalDate born,
      @AtMostAgo(amount = 1, unit = MONTHS) YearMonth month,
      @AtLeastAhead(amount = 2, unit = HOURS) LocalDateTime pickup,
      @AtMostAhead(amount = 30, unit = DAYS) LocalDate due,
      @Within(amount = 5, unit = MINUTES) Instant sent,
      @Within(amount = 5, unit = MINUTES) OffsetDateTime signed,
      @AtMostAhead(amount = 1, unit = YEARS) Year model,
      @AtLeastAhead(amount = 1, unit = HOURS) LocalTime alarm,
      @Within(amount = 1, unit = HOURS) OffsetTime call,
      @Within(amount = Integer.MAX_VALUE, unit = YEARS) LocalDate ever) {}

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          born, 2008-02-28, 2008-02-29, too_big
          month, 2026-01, 2025-12, too_small
          pickup, 2026-02-28T02:30:00, 2026-02-28T02:29:59, too_small
          due, 2026-03-30, 2026-03-31, too_big
          sent, 2026-02-27T23:25:00Z, 2026-02-27T23:24:59Z, too_small
          signed, 2026-02-27T18:35:00-05:00, 2026-02-27T18:35:01-05:00, too_big
          model, 2027, 2028, too_big
          alarm, 01:30:00, 01:29:59, too_small
          call, 22:30:00Z, 22:29:59Z, too_small
          """)
  void theBoundItselfPasses(String component, String last, String beyond, String code) {
    assertThat(issues(component, last)).isEmpty();
    assertThat(issues(component, beyond)).extracting(Issue::code).containsExactly(code);
  }

  @Test
  void aBoundBeyondTheCalendarHoldsEverything() {
    assertThat(issues("ever", "9999-12-31")).isEmpty();
  }

  @Test
  void theIssueNamesTheBoundInTheReadersLanguage() {
    Issue issue = issues("born", "2020-01-01").get(0);
    assertThat(issue.params()).isEqualTo(Map.of("amount", 18, "unit", YEARS));
    assertThat(issue.message()).isEqualTo("must be at least 18 years ago");
    assertThat(issue.message(Locale.GERMAN)).isEqualTo("muss mindestens 18 Jahre zurückliegen");
  }

  @Parseable
  record Yearling(@AtLeastAgo(amount = 1, unit = YEARS) LocalDate born) {}

  @Test
  void oneUnitIsInTheSingular() {
    Issue issue =
        Parser.forType(Yearling.class).parse(Input.form("born=9999-01-01"), NOW).issues().get(0);
    assertThat(issue.message()).isEqualTo("must be at least 1 year ago");
    assertThat(issue.message(Locale.GERMAN)).isEqualTo("muss mindestens 1 Jahr zurückliegen");
    assertThat(issue.message(Locale.JAPANESE)).isEqualTo("1年以上前でなければなりません");
  }

  @Test
  void theSchemaStatesTheBound() {
    assertThat(Parser.forType(Times.class).jsonSchema())
        .contains("At least 18 YEARS ago.", "\"x-within\": \"5 MINUTES\"");
  }

  private static Issues issues(String component, String text) {
    return Parser.forType(Times.class).parse(Input.strings(Map.of(component, text)), NOW).issues();
  }
}
