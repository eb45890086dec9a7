package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.lines;
import static dev.assay.tests.constraints.Verdicts.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.annotations.Parseable;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JakartaNumbersTest {
  @Parseable(nullable = false)
  record Text(@Digits(integer = 2, fraction = 1) String v) {}

  @ParameterizedTest
  @CsvSource({
    "99.9,",
    "100, too_precise",
    "9.99, too_precise",
    "x, invalid_format",
    "1e9999, limit"
  })
  void textIsJudgedAsTheNumberThatItSpells(String text, String code) {
    assertThat(parse(Text.class, "'" + text + "'").issues())
        .extracting(Issue::code)
        .containsExactly(code == null ? new String[0] : new String[] {code});
  }

  @Parseable(nullable = false)
  record Price(@DecimalMin(value = "1.5", message = "is under {value}") BigDecimal v) {}

  @Test
  void aMessageKeepsJakartasPlaceholders() {
    assertThat(lines(parse(Price.class, "1.5"))).isEmpty();
    assertThat(lines(parse(Price.class, "1.4"))).containsExactly("too_small: is under 1.5");
  }
}
