package dev.assay.processor.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LengthsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          '';              0; 0
          [A-Z]{2}-\\d{3}; 6; 6
          a|bcd;           1; 3
          😀{2,5};         2; 5
          ab+;             2; 2147483647
          a|b+^c;          1; 1
          \\R;             1; 2
          (?=a).{3,8};     3; 8
          (ab)\\1;         2; 2147483647
          .{1,100000};     1; 100000
          """)
  void countsCodePoints(String regex, int min, int max) {
    CompiledPattern compiled = CompiledPattern.of(regex);

    assertThat(compiled.minLength()).isEqualTo(min);
    assertThat(compiled.maxLength()).isEqualTo(max);
    assertThat(compiled.matchesNothing()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          [A-Z]{2};     3;          9;          false
          [A-Z]{2};     0;          1;          false
          [A-Z]{2};     0;          2;          true
          a*;           5;          2;          false
          a|a{9};       2;          8;          false
          a|a{5}|a{9};  2;          8;          true
          (abc)+;       7;          8;          false
          (abc)+;       2000000001; 2000000001; true
          (abc)+;       2000000002; 2000000003; false
          (?=a)(abc)+;  7;          8;          true
          (?=a)(abc)+;  1;          2;          false
          """)
  void knowsWhichLengthsArePossible(String regex, int min, int max, boolean possible) {
    assertThat(CompiledPattern.of(regex).canHaveLength(min, max)).isEqualTo(possible);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[^\\s\\S]", "a^b", "a$b", "a\\bb", "[\\ud83d][\\ude00]"})
  void knowsWhenNothingMatches(String regex) {
    CompiledPattern compiled = CompiledPattern.of(regex);

    assertThat(compiled.matchesNothing()).isTrue();
    assertThat(compiled.canHaveLength(0, Integer.MAX_VALUE)).isFalse();
  }
}
