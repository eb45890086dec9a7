package dev.assay.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "Title", "İSTANBUL ı", "ΟΔΟΣ ΣΟΦΟΣ Σ", "Straße ŉ", "a𐐀𐐨", "ǅ"})
  void agreesWithTheJdkAtAnyLength(String word) {
    for (String text : List.of(word, (word + " ").repeat(200))) {
      assertEquals(text.toLowerCase(Locale.ROOT), Cases.lower(text));
      assertEquals(text.toUpperCase(Locale.ROOT), Cases.upper(text));
    }
  }

  @Test
  void convertsLongRunsOfTheLettersThatGrow() {
    int count = 1_000_000;
    assertEquals("i\u0307".repeat(count), Cases.lower("İ".repeat(count)));
    assertEquals("σ".repeat(count - 1) + "ς", Cases.lower("Σ".repeat(count)));
    assertEquals("SSЯ".repeat(count), Cases.upper("ßя".repeat(count)));
  }
}
