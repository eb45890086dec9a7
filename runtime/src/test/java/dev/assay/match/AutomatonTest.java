package dev.assay.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

/** The tables here are spelled out from the documented format, which may never change. */
class AutomatonTest {
  /** Three ranges: 97 code points of class 0, a to z in class 1, and the other 1,113,989. */
  private static final String LETTERS = "3" + "`10" + "J1" + "^^|y50";

  @Test
  void readsVersionOne() {
    Automaton word = new Automaton("1" + "32" + LETTERS + "01012" + "11011");

    assertThat(word.matches("az")).isTrue();
    assertThat(word.matches("")).isFalse();
    assertThat(word.matches("a`")).isFalse();
    assertThat(word.matches("{a")).isFalse();
    assertThat(word.matches("aé")).isFalse();
  }

  @Test
  void takesAPairAsOneCodePointAndALoneSurrogateToo() {
    Automaton evenLength = new Automaton("1" + "311" + "^_]]00" + "112" + "013");

    assertThat(evenLength.matches("a😀")).isTrue();
    assertThat(evenLength.matches("😀")).isFalse();
    assertThat(evenLength.matches("\ude00\ud83d")).isTrue();
    assertThat(evenLength.matches("\uffffa")).isTrue();
  }

  @Test
  void walksAnAutomatonTooLargeForTheDirectTable() {
    Automaton letters = new Automaton("1" + "g22" + LETTERS + "01012".repeat(320) + "120");

    assertThat(letters.matches("a".repeat(320))).isTrue();
    assertThat(letters.matches("a".repeat(319))).isFalse();
    assertThat(letters.matches("a".repeat(321))).isFalse();
    assertThat(letters.matches("a".repeat(319) + "0")).isFalse();
  }

  @Test
  void refusesAnUnknownVersion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Automaton("2311"))
        .withMessageContaining("upgrade assay-runtime");
  }
}
