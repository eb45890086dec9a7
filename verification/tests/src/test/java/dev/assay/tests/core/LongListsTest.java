package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Generated code packs long lists into one string, whatever their items hold. */
class LongListsTest {
  @Parseable(naming = Naming.KEBAB_CASE)
  enum Letter {
    A,
    B,
    C,
    D,
    E,
    F,
    G,
    H,
    I,
    J,
    K,
    L,
    M,
    N,
    O,
    P,
    Q,
    R,
    S,
    T,
    U,
    V,
    W,
    X,
    @Name("")
    Y,
    @Name("1:")
    @Alias("\uD83D\uDE00")
    Z
  }

  @Parseable(encodable = true)
  record Pick(
      Letter letter,
      @OneOf({
            "", "2:ab", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o",
            "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z"
          })
          String word) {}

  @Test
  void eachItemIsKept() {
    for (Letter letter : Letter.values()) {
      Pick pick = new Pick(letter, "2:ab");
      assertThat(Parsers.parse(Pick.class, Input.json(Parsers.toJson(pick))).orElseThrow())
          .isEqualTo(pick);
    }
    assertThat(
            Parsers.parse(Pick.class, Input.of(Map.of("letter", "\uD83D\uDE00", "word", "")))
                .orElseThrow())
        .isEqualTo(new Pick(Letter.Z, ""));
    assertThat(Parsers.validate(new Pick(Letter.A, "ab")).isOk()).isFalse();
  }
}
