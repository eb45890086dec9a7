package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other spellings of built-in types, which coercion takes and strict reading refuses. */
class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          java.time.Instant | 2023-11-02T08:00:00+0230 | 2023-11-02T05:30:00Z
          java.time.Instant | 2023-11-02 08:00:00-03 | 2023-11-02T11:00:00Z
          java.time.Instant | 2023-11-02 08:00:00,5 GMT | 2023-11-02T08:00:00.500Z
          java.time.Instant | 2023-11-02 08:00:00 +0000 UTC | 2023-11-02T08:00:00Z
          java.time.Instant | 2023-11-02 08:00:00 +0100 UTC | :invalid_format
          java.time.Instant | 2023-11-02 08:00:00 0100 | :invalid_format
          java.time.Instant | 2023-11-02 08:00:00 CET | :invalid_format
          java.time.Instant | 2023-11-02 08:00:00+0160 | :invalid_time
          java.time.OffsetTime | 08:00 +01:00 | 08:00+01:00
          java.time.ZonedDateTime | 2023-11-02T08:00+01[Europe/Oslo] | 2023-11-02T08:00+01:00[Europe/Oslo]
          java.time.LocalDateTime | 2023-11-02 08:00:00,25 | 2023-11-02T08:00:00.250
          java.time.LocalDateTime | 2023-11-02 08:00:00+01 | :invalid_format
          java.time.Duration | 1d 12h | PT36H
          java.time.ZoneId | AMERICA/sao_paulo | America/Sao_Paulo
          java.time.ZoneId | bst | :invalid_format
          java.util.Locale | sr_Latn_RS | sr_RS_#Latn
          java.util.Currency | chf | CHF
          java.util.Currency | ınr | :invalid_format
          java.util.UUID | 00000001000200030004000000000005 | 00000001-0002-0003-0004-000000000005
          java.util.UUID | {00000001-0002-0003-0004-000000000005} | 00000001-0002-0003-0004-000000000005
          [B | _w | [-1]
          [B | _x | :invalid_format
          [B | _+8= | :invalid_format
          """)
  void takesWhatCanMeanOnlyOneThing(Class<?> type, String text, String expected) {
    assertThat(outcome(Parser.forType(type).parse(Input.of(text), COERCE))).isEqualTo(expected);
    assertThat(outcome(Parser.forType(type).parse(Input.of(text)))).isEqualTo(":invalid_format");
  }

  @Parseable(shape = Shape.VALUE)
  record Meeting(@DatePattern("d MMMM yyyy h:mm a") LocalDateTime at) {}

  @Test
  void aPatternIgnoresCaseAndTheKindOfSpace() {
    assertThat(coerced(Meeting.class, "'2 NOVEMBER 2023 8:00\u202Fpm'"))
        .isEqualTo("Meeting[at=2023-11-02T20:00]");
    assertThat(strict(Meeting.class, "'2 NOVEMBER 2023 8:00 PM'")).isEqualTo(":invalid_format");
  }

  @Parseable
  record Profile(Map<String, Integer> scores, Optional<Profile> parent) {}

  @Test
  void anEmptyArrayIsAnEmptyObject() {
    assertThat(coerced(Profile.class, "{'scores':[ ]}"))
        .isEqualTo("Profile[scores={}, parent=Optional.empty]");
    assertThat(coerced(Profile.class, "{'parent':[],'scores':[1]}"))
        .isEqualTo("parent.scores:required scores:invalid_type");
    assertThat(strict(Profile.class, "{'scores':[]}")).isEqualTo("scores:invalid_type");
    assertThat(Parsers.parse(Profile.class, Input.of(Map.of("scores", List.of())), COERCE).isOk())
        .isTrue();
  }

  @Test
  void aStrictRefusalNamesTheForm() {
    assertThat(message(Instant.class, json("1700000000")))
        .isEqualTo(
            "expected string, got integer; must be a date and time such as 2024-01-31T09:30:00Z");
    assertThat(message(Meeting.class, json("1"))).endsWith("d MMMM yyyy h:mm a");
    assertThat(message(UUID.class, Input.of("0".repeat(32)))).contains("8-4-4-4-12");
    assertThat(message(byte[].class, Input.of("AQ"))).contains("pad it with =");
  }

  @Test
  void aPlusSignThatBecameASpaceIsNamed() {
    assertThat(message(Instant.class, Input.text("2023-11-02T08:00:00 01:00"))).contains("%2B");
    assertThat(message(Instant.class, Input.text("2023-11-02 08:00:00"))).doesNotContain("%2B");
    for (String text : List.of("    AAAA", "AAAA    ", "AA A", "AAA ")) {
      assertThat(message(byte[].class, Input.text(text))).contains("%2B");
    }
    assertThat(outcome(Parser.forType(byte[].class).parse(Input.text("AQ== ")))).isEqualTo("[1]");
  }

  private static String message(Class<?> type, Input input) {
    return Parser.forType(type).parse(input).issues().get(0).message();
  }
}
