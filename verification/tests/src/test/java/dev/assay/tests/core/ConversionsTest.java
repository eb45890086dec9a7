package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.IpNetwork;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Round;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a conversion gives and says, beyond whether it succeeds. */
class ConversionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          boolean | 7 | expected boolean, got integer
          boolean | 7.5 | expected boolean, got number
          boolean | [] | expected boolean, got array
          boolean | {} | expected boolean, got object
          int | 1.5 | expected integer, got number
          int | 'a' | expected integer, got string
          double | true | expected number, got boolean
          byte | 128 | must be at most 127, got 128
          short | -32769 | must be at least -32768, got -32769
          """)
  void anIssueNamesBothSides(Class<?> type, String json, String message) {
    assertThat(Parsers.parse(type, json(json)).issues().pretty()).isEqualTo(" * " + message);
  }

  @Test
  void aTreesNumbersAreNamedByTheirType() {
    assertThat(Primitives.string().list().parse(Input.of(List.of(1L, 1.0))).issues().pretty())
        .isEqualTo(" * [0] expected string, got integer\n * [1] expected string, got number");
  }

  @Test
  void textOfTheWrongTypeIsRepeatedInAnAudit() {
    assertThat(
            Primitives.date()
                .list()
                .parse(json("[7]"), COERCE.withEcho(Echo.ALL))
                .issues()
                .get(0)
                .params())
        .doesNotContainKey("actual");
    assertThat(
            Primitives.int32()
                .list()
                .parse(json("'a'"), COERCE.withEcho(Echo.ALL))
                .issues()
                .get(0)
                .params())
        .containsEntry("actual", "a");
  }

  @Test
  void onlyACommaIsBlamedOnTheComma() {
    assertThat(Primitives.decimal().parse(Input.text("1,5")).issues().pretty()).contains("comma");
    assertThat(Primitives.decimal().parse(Input.text("x")).issues().pretty())
        .contains("number")
        .doesNotContain("comma");
  }

  @Test
  void aNumberTakesTheTypeThatItWasWrittenAs() {
    Parser<List<Number>> numbers = Parser.forType(Number.class).list();
    BigInteger beyond = BigInteger.ONE.shiftLeft(63);
    assertThat(numbers.parse(json("[" + Long.MAX_VALUE + "," + beyond + ",1e1,7.0]")).orElseThrow())
        .containsExactly(Long.MAX_VALUE, beyond, new BigDecimal("1e1"), new BigDecimal("7.0"));
    assertThat(numbers.parse(Input.of(List.of(7, 0.5, "8", "8.0")), COERCE).orElseThrow())
        .containsExactly(7L, new BigDecimal("0.5"), 8L, new BigDecimal("8.0"));
  }

  @Test
  void aTreeIsCoercedToTextOnlyWithinTheLimitsOfANumber() {
    Parser<List<String>> texts = Primitives.string().list().with(COERCE);
    assertThat(outcome(texts.parse(Input.of(List.of(7, 0.5, 'c', true)))))
        .isEqualTo("[7, 0.5, c, true]");
    assertThat(outcome(texts.parse(Input.of(List.of(Double.NaN, new BigDecimal("1e9999"))))))
        .isEqualTo("[0]:invalid_type [1]:invalid_type");
  }

  @Test
  void aTreesOwnValuesAreTakenAsTheyAre() {
    UUID id = new UUID(1, 2);
    assertThat(Primitives.uuid().parse(Input.of(id)).orElseThrow()).isEqualTo(id);
    assertThat(Primitives.bool().list().parse(Input.of(List.of(true, false))).orElseThrow())
        .containsExactly(true, false);
    assertThat(Parsers.parse(byte[].class, Input.of(new byte[] {1, 2})).orElseThrow())
        .containsExactly(1, 2);
    assertThat(
            outcome(
                Parsers.parse(IpNetwork.class, Input.of(Map.of("ip", "x", "prefix", 8)), COERCE)))
        .isEqualTo(":invalid_format");
  }

  @Parseable
  record Rounded(@Round(places = 1) BigDecimal tenths, @Round int whole) {}

  @Test
  void roundingAddsNoDigits() {
    assertThat(strict(Rounded.class, "{'tenths':1.25,'whole':2.5}"))
        .isEqualTo("Rounded[tenths=1.3, whole=3]");
    assertThat(strict(Rounded.class, "{'tenths':1,'whole':-2.4}"))
        .isEqualTo("Rounded[tenths=1, whole=-2]");
  }
}
