package dev.assay.scalar;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LetterCaseTest {
  @ParameterizedTest
  @ValueSource(strings = {"", "Title", "İSTANBUL ı", "ΟΔΟΣ ΣΟΦΟΣ Σ", "Straße ŉ", "a𐐀𐐨", "ǅ"})
  void agreesWithTheJdkAtAnyLength(String word) {
    for (String text : List.of(word, (word + " ").repeat(200))) {
      assertEquals(text.toLowerCase(Locale.ROOT), LetterCase.lower(text));
      assertEquals(text.toUpperCase(Locale.ROOT), LetterCase.upper(text));
    }
  }

  @Test
  void convertsLongRunsOfTheLettersThatGrow() {
    int count = 1_000_000;
    assertEquals("i\u0307".repeat(count), LetterCase.lower("İ".repeat(count)));
    assertEquals("σ".repeat(count - 1) + "ς", LetterCase.lower("Σ".repeat(count)));
    assertEquals("SSЯ".repeat(count), LetterCase.upper("ßя".repeat(count)));
  }
}
