package dev.assay.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlanksTest {
  @ParameterizedTest
  @ValueSource(ints = {0x09, 0x1f, 0x20, 0x85, 0xa0, 0x2007, 0x2028, 0x3000, 0xfeff})
  void spaceIsTrimmedAtTheEndsOnly(int code) {
    String space = Character.toString(code);
    assertThat(Blanks.isBlank(space + space)).isTrue();
    assertThat(Blanks.trim(space + space)).isEmpty();
    assertThat(Blanks.trim(space + "a" + space + "b" + space)).isEqualTo("a" + space + "b");
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0x1b, 0x21, 0x84, 0x86, 0xe9})
  void otherCharactersAreText(int code) {
    String text = Character.toString(code);
    assertThat(Blanks.isBlank(" " + text)).isFalse();
    assertThat(Blanks.trim(text)).isEqualTo(text);
  }
}
