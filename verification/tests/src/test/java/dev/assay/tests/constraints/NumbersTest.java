package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.lines;
import static dev.assay.tests.constraints.Verdicts.passes;
import static dev.assay.tests.constraints.Verdicts.validate;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Digits;
import dev.assay.annotations.Literal;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.Negative;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Range;
import dev.assay.annotations.Round;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Parseable
  record Age(@Min(18) @Max(value = 150, exclusive = true) int v) {}

  @Parseable
  record Price(@Positive @Max(9.99) BigDecimal v) {}

  @Parseable
  record Ratio(@Max(0.1) float v) {}

  @Parseable
  record Debt(@Negative double v) {}

  @Parseable
  record Serial(
      @Range(min = "9007199254740993", max = "9007199254740995", message = "{min} to {max}")
          long v) {}

  @Parseable
  record Cents(@MultipleOf(0.01) double v) {}

  @Parseable
  record Amount(@Digits(integer = 3, fraction = 2) BigDecimal v) {}

  @Parseable
  record Rounded(@Round(places = 1, mode = RoundingMode.DOWN) @Max(2) double v) {}

  @Parseable
  record Level(@OneOf({"1", "2.5"}) Number v) {}

  @Parseable
  record Answer(@Literal("42") short v) {}

  @Test
  void minAndMax() {
    passes("18", new Age(18));
    passes("149", new Age(149));
    fails("17", new Age(17), "too_small: must be at least 18, got 17");
    fails("150", new Age(150), "too_big: must be less than 150, got 150");
  }

  @Test
  void boundsAreExactDecimals() {
    passes("9.990", new Price(new BigDecimal("9.990")));
    String above = "9.990000000000000001";
    fails(above, new Price(new BigDecimal(above)), "too_big: must be at most 9.99, got " + above);
    passes("0.1", new Ratio(0.1f));
    fails("0.10000001", new Ratio(0.10000001f), "too_big: must be at most 0.1, got 0.10000001");
  }

  @Test
  void zeroHasNoSign() {
    fails("0", new Price(BigDecimal.ZERO), "too_small: must be greater than 0, got 0");
    fails("-0.0", new Debt(-0.0), "too_big: must be less than 0, got 0");
    passes("-4.9e-324", new Debt(-Double.MIN_VALUE));
  }

  @Test
  void rangeKeepsEveryDigitAndBothParams() {
    passes("9007199254740993", new Serial(9007199254740993L));
    fails(
        "9007199254740992",
        new Serial(9007199254740992L),
        "too_small: 9007199254740993 to 9007199254740995");
    fails(
        "9007199254740996",
        new Serial(9007199254740996L),
        "too_big: 9007199254740993 to 9007199254740995");
  }

  @Test
  void multipleOf() {
    passes("1236575.89", new Cents(1236575.89));
    fails("1.005", new Cents(1.005), "not_multiple: must be a multiple of 0.01");
  }

  @Test
  void digits() {
    String issue =
        "too_precise: must have at most 3 digits before the decimal point and 2 after it";
    passes("999.990", new Amount(new BigDecimal("999.990")));
    fails("1e3", new Amount(new BigDecimal("1e3")), issue);
    fails("0.001", new Amount(new BigDecimal("0.001")), issue);
  }

  @Test
  void roundingComesFirstAndOnlyInTheParser() {
    passes("2.09", new Rounded(2.0));
    assertThat(validate(new Rounded(1.99)).issues()).isEmpty();
    assertThat(lines(validate(new Rounded(2.09))))
        .containsExactly("too_big: must be at most 2, got 2.09");
  }

  @Test
  void choicesAreEqualByValue() {
    passes("2.50", new Level(new BigDecimal("2.50")));
    passes("1", new Level(1L));
    fails("2", new Level(2L), "not_allowed: must be 1 or 2.5");
    passes("42", new Answer((short) 42));
    fails("43", new Answer((short) 43), "not_allowed: must be 42");
  }
}
