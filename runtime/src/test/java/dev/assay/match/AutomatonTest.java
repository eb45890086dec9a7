package dev.assay.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** Small, middling and large automata are each walked in their own way. */
  @ParameterizedTest
  @CsvSource({"13, ?", "14, @", "15, A", "16, B", "254, e0", "255, e1"})
  void walksAutomataOfEverySize(int length, String states) {
    Automaton letters =
        new Automaton("1" + states + "2" + LETTERS + "01012".repeat(length) + "120");

    assertThat(letters.matches("z".repeat(length))).isTrue();
    assertThat(letters.matches("z".repeat(length - 1))).isFalse();
    assertThat(letters.matches("z".repeat(length + 1))).isFalse();
    assertThat(letters.matches("z".repeat(length - 1) + "{")).isFalse();
    assertThat(letters.matches("z".repeat(length - 1) + "\u0080")).isFalse();
  }

  @Test
  void aRangeBeyondAsciiHoldsItsFirstAndLastCodePoint() {
    // 128 code points of class 0, the next two in class 1, and the other 1,113,982.
    Automaton one = new Automaton("1" + "32" + "3" + "a00" + "21" + "^^|xN0" + "01012" + "120");

    assertThat(one.matches("\u0080")).isTrue();
    assertThat(one.matches("\u0081")).isTrue();
    assertThat(one.matches("\u007f")).isFalse();
    assertThat(one.matches("\u0082")).isFalse();
  }
}
