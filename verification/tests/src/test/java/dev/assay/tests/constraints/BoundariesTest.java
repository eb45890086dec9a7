package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.failsText;
import static dev.assay.tests.constraints.Verdicts.lines;
import static dev.assay.tests.constraints.Verdicts.parse;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.passesText;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.annotations.Future;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Range;
import dev.assay.annotations.Size;
import dev.assay.annotations.Uuid;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The last value that passes and the first that fails, where a rule takes a short cut. */
class BoundariesTest {
  @Parseable
  record Coming(Moments v) {
    record Moments(
        @Future LocalDateTime a,
        @Future LocalTime b,
        @Future OffsetTime c,
        @Future YearMonth d,
        @Future Year e,
        @Future MonthDay f) {}
  }

  @Test
  void thePresentIsAsCoarseAsTheType() {
    String now =
        "{'a':'2024-06-15T12:00','b':'12:00','c':'14:00+02:00','d':'2024-06','e':'2024','f':'--06-15'}";
    String next =
        "{'a':'2024-06-15T12:01','b':'12:01','c':'11:01-01:00','d':'2024-07','e':'2025','f':'--06-16'}";
    assertThat(parse(Coming.class, now).issues())
        .extracting(Issue::message)
        .hasSize(6)
        .containsOnly("must be in the future");
    assertThat(lines(parse(Coming.class, next))).isEmpty();
  }

  @Parseable
  record Opening(@Range(min = "09:00Z") OffsetTime v) {}

  @Test
  void anEarliestTimeIsIncludedInAnyOffset() {
    passesText(text -> new Opening(OffsetTime.parse(text)), "09:00Z", "08:00-01:00", "10:00+01:00");
    failsText(
        text -> new Opening(OffsetTime.parse(text)),
        "09:59+01:00",
        "too_small: must not be before 09:00Z");
  }

  @Parseable
  record Sevens(@MultipleOf(0.07) double v) {}

  @Test
  void aDoubleIsAMultipleByItsDecimal() {
    for (int cents = -300; cents <= 300; cents++) {
      assertThat(parse(Sevens.class, cents + "e-2").isOk())
          .as("%d cents", cents)
          .isEqualTo(cents % 7 == 0);
    }
    assertThat(parse(Sevens.class, "0.07000000000000002").isOk()).isFalse();
    assertThat(parse(Sevens.class, "700").isOk()).isTrue();
    assertThat(parse(Sevens.class, "100").isOk()).isFalse();
  }

  @Parseable
  record Huge(@Range(min = "-999999999999999999", max = "9223372036854775806") long v) {}

  @Test
  void boundsAtTheEndsOfALong() {
    for (long v : new long[] {-999999999999999999L, Long.MAX_VALUE - 1}) {
      passes("" + v, new Huge(v));
    }
    assertThat(parse(Huge.class, "-1000000000000000000").issues().get(0).params())
        .containsEntry("min", -999999999999999999L)
        .containsEntry("max", Long.MAX_VALUE - 1);
    assertThat(parse(Huge.class, "" + Long.MAX_VALUE).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.TOO_BIG);
  }

  @Parseable
  record Code(@Size(min = 2, max = 3) String v) {}

  @Parseable
  record Initial(@Size(max = 1) String v) {}

  @Parseable
  record Word(@Size(min = 2) String v) {}

  @Test
  void sizeCountsCodePointsAndNamesOnlyTheBoundsThatAreSet() {
    passesText(Code::new, "😀😀", "😀😀😀", "abc");
    failsText(Code::new, "😀", "too_small: must have at least 2 characters, got 1");
    failsText(Code::new, "abcd", "too_big: must have at most 3 characters, got 4");
    assertThat(parse(Initial.class, "'ab'").issues().get(0).params())
        .isEqualTo(Map.of("max", 1, "actual", 2));
    assertThat(parse(Word.class, "'a'").issues().get(0).params())
        .isEqualTo(Map.of("min", 2, "actual", 1));
  }

  @Parseable
  record Letter(@NotBlank @Matches("[a-z]") char v) {}

  @Test
  void rulesOfTextHoldForACharacter() {
    passes("'a'", new Letter('a'));
    assertThat(parse(Letter.class, "'A'").issues())
        .extracting(i -> i.params().get("format"))
        .containsExactly("pattern");
    assertThat(parse(Letter.class, "' '").issues())
        .extracting(i -> i.params().get("format"))
        .containsExactlyInAnyOrder("not-blank", "pattern");
  }

  @Parseable
  record Worded(
      @Size(max = 1, message = "is over {max}")
          List<@Max(value = 0.5, message = "{actual} is over {max}") Double> v) {}

  @Parseable
  record Ratio(@Min(value = 0.5, message = "is under {min}") double v) {}

  @Parseable
  record Slug(@Matches(value = "[a-z]+", message = "is not {pattern}") String v) {}

  @Test
  void aRuleWithItsOwnMessageStillJudges() {
    passes("[0.5]", new Worded(List.of(0.5)));
    fails(
        "[0.75,0]",
        new Worded(List.of(0.75, 0.0)),
        "[0] too_big: 0.75 is over 0.5",
        "too_big: is over 1");
    fails("0.25", new Ratio(0.25), "too_small: is under 0.5");
    failsText(Slug::new, "A", "invalid_format: is not [a-z]+");
  }

  @Parseable
  record Random(@Uuid(version = 4) UUID v) {}

  @Test
  void aVersionIsCheckedOnTheTypeAsOnText() {
    passesText(text -> new Random(UUID.fromString(text)), "00000000-0000-4000-8000-000000000000");
    assertThat(parse(Random.class, "'00000000-0000-7000-8000-000000000000'").issues())
        .extracting(Issue::code)
        .containsExactly(Issue.INVALID_FORMAT);
  }
}
