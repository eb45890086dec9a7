package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that invites a guess: it gets its one right value, or an issue. */
class MisreadingsTest {
  @Parseable(shape = Shape.VALUE)
  record Logged(@DatePattern("yyyy-MM-dd HH:mm [xx ]z") Instant at) {}

  @Parseable(shape = Shape.VALUE)
  record Spoken(@DatePattern("yyyy-MM-dd HH:mm zzzz") Instant at) {}

  @ParameterizedTest
  @CsvSource({
    "2023-07-01 12:00 EST, 2023-07-01T17:00:00Z",
    "2023-01-01 12:00 EDT, 2023-01-01T16:00:00Z",
    "2023-07-01 12:00 CET, 2023-07-01T11:00:00Z",
    "2023-07-01 12:00 CEST, 2023-07-01T10:00:00Z",
    "2023-03-12 02:30 PST, 2023-03-12T10:30:00Z",
    "2012-07-01 12:00 MSK, 2012-07-01T08:00:00Z",
    "2023-07-01 12:00 UTC, 2023-07-01T12:00:00Z",
    "2023-07-01 12:00 GMT, 2023-07-01T12:00:00Z",
    "2023-07-01 12:00 GMT+02:00, 2023-07-01T10:00:00Z",
    "2023-07-01 12:00 Europe/London, 2023-07-01T11:00:00Z",
    "2023-07-01 12:00 +0530 IST, 2023-07-01T06:30:00Z"
  })
  void aZoneNameMeansItsOwnOffset(String text, Instant expected) {
    assertThat(Parsers.parse(Logged.class, Input.of(text)).orElseThrow().at()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BST", "IST", "CST", "AST", "XYZ", "+0100 EST"})
  void aZoneNameWithoutOneMeaningIsRefused(String zone) {
    assertThat(Parsers.parse(Logged.class, Input.of("2023-07-01 12:00 " + zone)).isOk()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"Eastern Standard Time, 17", "Eastern Daylight Time, 16", "Pacific Time, 19"})
  void aLongZoneNameDoesToo(String zone, int hour) {
    assertThat(Parsers.parse(Spoken.class, Input.of("2023-07-01 12:00 " + zone)).orElseThrow().at())
        .hasToString("2023-07-01T" + hour + ":00:00Z");
  }

  @Test
  void floatingPointIsAnIntegerOnlyWhileItIsExact() {
    Parser<Long> parser = Primitives.int64().with(COERCE);
    assertThat(outcome(parser.parse(Input.of(0x1p53 - 1)))).isEqualTo("9007199254740991");
    assertThat(outcome(parser.parse(Input.of(0x1p24f - 1)))).isEqualTo("16777215");
    for (Number number : List.<Number>of(0x1p53, -0x1p53, 0x1p24f)) {
      assertThat(outcome(parser.parse(Input.of(number)))).isEqualTo(":invalid_type");
    }
  }

  @Test
  void aPointerHasWholeKeysOrEndsAtTheParent() {
    assertThat(problemAt("k".repeat(500))).contains("\"#/a/" + "k".repeat(500) + "/b\"");
    assertThat(problemAt("k".repeat(5000))).contains("\"#/a\"");
    assertThat(problemAt("\uD800")).contains("\"#/a\"");
  }

  private static String problemAt(String key) {
    return Result.err(Issue.of("custom", "no").at("b").at(key).at("a")).issues().toProblemJson();
  }
}
