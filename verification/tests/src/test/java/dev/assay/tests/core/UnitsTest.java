package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Range;
import dev.assay.annotations.Shape;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Times, durations and sizes that are written as numbers, and dates in other languages. */
class UnitsTest {
  @Parseable(shape = Shape.VALUE)
  record Seconds(@Epoch(ChronoUnit.SECONDS) Instant at) {}

  @Parseable(shape = Shape.VALUE)
  record Millis(@Epoch(ChronoUnit.MILLIS) OffsetDateTime at) {}

  @Parseable(shape = Shape.VALUE)
  record Nanos(@Epoch(ChronoUnit.NANOS) Instant at) {}

  @Test
  void anEpochTimeCountsInItsUnit() {
    assertThat(strict(Seconds.class, "1700000000.25")).contains("2023-11-14T22:13:20.250Z");
    assertThat(strict(Seconds.class, "-0.5")).contains("1969-12-31T23:59:59.500Z");
    assertThat(strict(Millis.class, "-1")).contains("1969-12-31T23:59:59.999Z");
    assertThat(strict(Nanos.class, "17000000000000000001"))
        .contains("2508-09-16T06:13:20.000000001Z");
    assertThat(coerced(Seconds.class, "' 60 '")).contains("1970-01-01T00:01:00Z");
    assertThat(outcome(Parsers.parse(Seconds.class, Input.of(Instant.EPOCH)))).contains("1970");
  }

  @Test
  void anEpochTimeIsNeverRoundedOrGuessed() {
    assertThat(strict(Seconds.class, "0.0000000001")).isEqualTo(":too_precise");
    assertThat(strict(Nanos.class, "1.5")).isEqualTo(":too_precise");
    assertThat(strict(Seconds.class, "1e999")).isEqualTo(":too_big");
    assertThat(strict(Millis.class, "-1e30")).isEqualTo(":too_small");
    assertThat(strict(Seconds.class, "'2023-11-14T22:13:20Z'")).isEqualTo(":invalid_type");
  }

  @Parseable
  record Timeouts(
      @DurationUnit(ChronoUnit.MINUTES) @Default("5") @Range(max = "PT2H") Duration idle) {}

  @Test
  void aDurationMayBeANumberOrText() {
    assertThat(strict(Timeouts.class, "{}")).contains("PT5M");
    assertThat(strict(Timeouts.class, "{'idle':1.5}")).contains("PT1M30S");
    assertThat(strict(Timeouts.class, "{'idle':'PT2S'}")).contains("PT2S");
    assertThat(strict(Timeouts.class, "{'idle':'5'}")).isEqualTo("idle:invalid_format");
    assertThat(strict(Timeouts.class, "{'idle':121}")).isEqualTo("idle:too_big");
    assertThat(strict(Timeouts.class, "{'idle':-1e40}")).isEqualTo("idle:too_small");
    assertThat(coerced(Timeouts.class, "{'idle':'500ms'}")).contains("PT0.5S");
  }

  @Parseable
  record Limits(@ByteSize @Default("1kB") long body, Optional<@ByteSize Integer> header) {}

  @Test
  void aSizeMayHaveAUnit() {
    assertThat(strict(Limits.class, "{'header':'1.5 KIB'}"))
        .isEqualTo("Limits[body=1000, header=Optional[1536]]");
    assertThat(strict(Limits.class, "{'body':'2pb','header':7}"))
        .contains("2000000000000000", "[7]");
    assertThat(strict(Limits.class, "{'header':'2GiB'}")).isEqualTo("header:too_big");
    for (String unclear : List.of("10M", "10", "MB", "0.1KiB", "1,5MB", "1\\u212aB")) {
      assertThat(strict(Limits.class, "{'body':'" + unclear + "'}"))
          .as(unclear)
          .isEqualTo("body:invalid_format");
    }
    assertThat(coerced(Limits.class, "{'body':'10'}")).contains("body=10,");
  }

  @Parseable
  record Dates(
      Optional<@DatePattern(value = "d MMMM yy", locale = "de", baseYear = 1950) LocalDate> born,
      Optional<@DatePattern(value = "'yy' MM/uu", baseYear = 2000) YearMonth> expires) {}

  @Test
  void aPatternMayHaveALanguageAndABaseYear() {
    assertThat(strict(Dates.class, "{'born':'5 März 50','expires':'yy 01/99'}"))
        .contains("1950-03-05", "2099-01");
    assertThat(strict(Dates.class, "{'born':'5 Mai 49'}")).contains("2049-05-05");
    assertThat(strict(Dates.class, "{'born':'5 May 49'}")).isEqualTo("born:invalid_format");
    assertThat(coerced(Dates.class, "{'born':'5 MÄRZ 50'}")).contains("1950-03-05");
  }
}
