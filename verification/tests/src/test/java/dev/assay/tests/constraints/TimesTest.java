package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.failsText;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.passesText;

import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Future;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Past;
import dev.assay.annotations.Range;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TimesTest {
  @Parseable
  record Born(@Past LocalDate v) {}

  @Parseable
  record Due(@Future OffsetDateTime v) {}

  @Parseable
  record Season(
      @DatePattern("dd.MM.yyyy") @Range(min = "2024-01-01", max = "2024-12-31") LocalDate v) {}

  @Parseable
  record Deadline(@Range(max = "2024-01-01T00:00:00Z") ZonedDateTime v) {}

  @Parseable
  record Timeout(@Range(min = "1s", max = "PT1H") Duration v) {}

  @Test
  void thePresentIsNeitherPastNorFuture() {
    passes("'2024-06-14'", new Born(LocalDate.of(2024, 6, 14)));
    failsText(
        text -> new Born(LocalDate.parse(text)), "2024-06-15", "too_big: must be in the past");
    Function<String, Record> due = text -> new Due(OffsetDateTime.parse(text));
    passesText(due, "2024-06-15T07:00:01-05:00");
    failsText(due, "2024-06-15T14:00:00+02:00", "too_small: must be in the future");
  }

  @Test
  void boundsAreIsoWhateverThePattern() {
    passes("'31.12.2024'", new Season(LocalDate.of(2024, 12, 31)));
    fails(
        "'31.12.2023'",
        new Season(LocalDate.of(2023, 12, 31)),
        "too_small: must not be before 2024-01-01");
    fails(
        "'01.01.2025'",
        new Season(LocalDate.of(2025, 1, 1)),
        "too_big: must not be after 2024-12-31");
  }

  @Test
  void offsetsBreakNoTies() {
    Function<String, Record> deadline = text -> new Deadline(ZonedDateTime.parse(text));
    passesText(deadline, "2024-01-01T02:00:00+02:00");
    failsText(
        deadline, "2023-12-31T23:00:01-01:00", "too_big: must not be after 2024-01-01T00:00Z");
  }

  @Test
  void durations() {
    passes("'PT1H'", new Timeout(Duration.ofHours(1)));
    fails("'PT0.5S'", new Timeout(Duration.ofMillis(500)), "too_small: must be at least PT1S");
  }
}
