package dev.assay.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A schema sees the input, and rules see the value that is made of it. */
class ConstraintKeywordsTest {
  private static final Descriptor TEXT = Descriptor.of(String.class);
  private static final Rule SIZE = Rules.size(2, 4);

  @Test
  void normalisersTakeAwayWhatTheyMakeUntrue() {
    assertEquals(Map.of("minLength", 2L, "maxLength", 4L), keywords(TEXT, SIZE));
    assertEquals(Map.of("minLength", 2L), keywords(TEXT.with(Normaliser.TRIM), SIZE));
    assertEquals(Map.of(), keywords(TEXT.with(Normaliser.TO_UPPER_CASE), SIZE));
  }

  @Test
  void bytesAreCountedAsBase64() {
    assertEquals(
        Map.of("minLength", 4L, "maxLength", 8L), keywords(Descriptor.of(byte[].class), SIZE));
  }

  @Test
  void inputMayRoundIntoRange() {
    Descriptor single = Descriptor.of(Float.class);
    assertEquals(Map.of("maximum", 1L), keywords(Descriptor.of(Integer.class), Rules.max("1")));
    assertEquals(
        Map.of("exclusiveMaximum", new BigDecimal("1.0000001")), keywords(single, Rules.max("1")));
    assertEquals(Map.of(), keywords(single, Rules.multipleOf("0.1")));
    assertEquals(
        Map.of("multipleOf", new BigDecimal("0.1")),
        keywords(Descriptor.of(Double.class), Rules.multipleOf("0.1")));
  }

  @Test
  void aRepeatedKeywordIsKeptUnderAllOf() {
    assertEquals(
        Map.of(
            "pattern",
            "^[\\s\\S]*a\\.[\\s\\S]*$",
            "allOf",
            List.of(Map.of("pattern", "^[\\s\\S]*\\$[\\s\\S]*$"))),
        keywords(TEXT.checkedBy(Rules.format("fragment", "a.")), Rules.format("fragment", "$")));
  }

  @Test
  void aMessageDoesNotHideItsRule() {
    assertEquals(keywords(TEXT, SIZE), keywords(TEXT, SIZE.withMessage("is too odd")));
  }

  private static Map<String, Object> keywords(Descriptor value, Rule rule) {
    return new ConstraintKeywords(value.checkedBy(rule)).keywords;
  }
}
