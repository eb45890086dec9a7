package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Parseable;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is known of the first 64 components is held apart from what is known of the others. */
class WideRecordsTest {
  @Parseable
  record Wide(
      int c0,
      int c1,
      int c2,
      int c3,
      int c4,
      int c5,
      int c6,
      int c7,
      int c8,
      int c9,
      int c10,
      int c11,
      int c12,
      int c13,
      int c14,
      int c15,
      int c16,
      int c17,
      int c18,
      int c19,
      int c20,
      int c21,
      int c22,
      int c23,
      int c24,
      int c25,
      int c26,
      int c27,
      int c28,
      int c29,
      int c30,
      int c31,
      int c32,
      int c33,
      int c34,
      int c35,
      int c36,
      int c37,
      int c38,
      int c39,
      int c40,
      int c41,
      int c42,
      int c43,
      int c44,
      int c45,
      int c46,
      int c47,
      int c48,
      int c49,
      int c50,
      int c51,
      int c52,
      int c53,
      int c54,
      int c55,
      int c56,
      int c57,
      int c58,
      int c59,
      int c60,
      int c61,
      int c62,
      int x,
      int y,
      @Default("7") int z,
      Optional<Inner> inner) {
    record Inner(int n) {}

    @Check(code = "order")
    static boolean ascending(int x, int y, int z) {
      return x < y && y < z;
    }
  }

  private static String leading(String format, String joint) {
    return IntStream.range(0, 63).mapToObj(format::formatted).collect(joining(joint));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'x':1,'y':2 | c62=0, x=1, y=2, z=7, inner=Optional.empty]
          'z':3,'y':2,'x':1 | c62=0, x=1, y=2, z=3, inner=Optional.empty]
          """)
  void eachValueReachesItsComponent(String last, String expected) {
    assertThat(strict(Wide.class, "{" + leading("'c%d':0", ",") + "," + last + "}"))
        .endsWith(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'x':1 | y:required
          'y':2 | x:required
          'x':1,'y':8 | :order
          'x':1,'y':8,'inner':1 | inner:invalid_type :order
          'x':1,'y':true | y:invalid_type
          'x':1,'y':2,'z':true | z:invalid_type
          'x':1,'y':8,'y':2 | y:duplicate
          'x':9,'x':1,'y':2 | x:duplicate
          """)
  void eachIssueReachesItsComponent(String last, String expected) {
    assertThat(strict(Wide.class, "{" + leading("'c%d':0", ",") + "," + last + "}"))
        .isEqualTo(expected);
  }

  @Test
  void theLastComponentDoesNotStandInForAnEarlyOne() {
    String others = leading("'c%d':0", ",").replace("'c0':0,", "");
    assertThat(strict(Wide.class, "{'y':2,'x':1," + others + "}")).isEqualTo("c0:required");
  }

  @Test
  void aBlankRecordIsLeftOutOfAForm() {
    Input form = Input.form(leading("c%d=0", "&") + "&x=1&y=2&inner.n=");
    assertThat(outcome(Parsers.parse(Wide.class, form))).endsWith("z=7, inner=Optional.empty]");
  }
}
