package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Shape;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which member an untagged union chooses where a newer spelling would fit an earlier one. */
class UnionChoiceTest {
  @Parseable(untagged = true)
  sealed interface Word {
    @Parseable(shape = Shape.VALUE)
    record Flag(boolean value) implements Word {}

    @Parseable(shape = Shape.VALUE)
    record Id(UUID value) implements Word {}

    @Parseable(shape = Shape.VALUE)
    record Wait(Duration value) implements Word {}

    @Parseable(shape = Shape.VALUE)
    record Dial(@Phone String value) implements Word {}

    @Parseable(shape = Shape.VALUE)
    record Pairs(Map<String, Integer> value) implements Word {}

    @Parseable(shape = Shape.VALUE)
    record Text(String value) implements Word {}
  }

  @Parseable(untagged = true)
  sealed interface Point {
    @Parseable(shape = Shape.TUPLE)
    record Triple(int x, Optional<Integer> y, Optional<Integer> z) implements Point {}

    @Parseable(shape = Shape.TUPLE)
    record Single(int x) implements Point {}
  }

  @Parseable
  record Located(Point.Triple v) {}

  @Parseable(untagged = true)
  sealed interface Chain<T> {
    record A<T>(Chain<T> next, int a) implements Chain<T> {}

    record B<T>(Chain<T> next, int b) implements Chain<T> {}

    record End<T>(T x) implements Chain<T> {}
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      yes                              | Flag
      t                                | Text
      123e4567e89b42d3a456426614174000 | Text
      30s                              | Wait
      1h30m                            | Text
      +49 30 123456                    | Text
      +6834002                         | Text
      {"a": 1}                         | Text
      """)
  void aMemberThatNeedsNoNewerSpellingWins(String text, String member) {
    assertThat(
            Parser.forType(Word.class)
                .parse(Input.text(text))
                .orElseThrow()
                .getClass()
                .getSimpleName())
        .isEqualTo(member);
  }

  @Test
  void aNewerFormIsTakenWhereNothingElseFits() {
    Parser<Object> either = Primitives.bool().<Object>map(flag -> flag).or(Primitives.int32());
    assertThat(either.parse(Input.text("t")).orElseThrow()).isEqualTo(true);
    assertThat(either.or(Primitives.string()).parse(Input.text("t")).orElseThrow()).isEqualTo("t");
    assertThat(Parser.forType(Point.class).parse(Input.json("[1]")).orElseThrow())
        .isInstanceOf(Point.Single.class);
    assertThat(Parser.forType(Point.class).parse(Input.json("[1, 2]")).orElseThrow())
        .isInstanceOf(Point.Triple.class);
  }

  @Test
  void aShortTupleWithAGapInItsIndexesIsRefused() {
    Parser<Located> parser = Parser.forType(Located.class);
    assertThat(parser.parse(Input.form("v[0]=1&v[2]=3")).issues())
        .extracting(Issue::code)
        .containsExactly("too_small");
    assertThat(parser.parse(Input.form("v[0]=1&v[1]=2")).orElseThrow().v().y()).contains(2);
    assertThat(parser.parse(Input.form("v[1]=1&v[5]=2&v[9]=3")).orElseThrow().v().z()).contains(3);
  }

  @Test
  void aGenericRecursiveUnionTakesLinearTime() {
    String json = "{\"next\":".repeat(60) + "{\"x\":1}" + ",\"b\":1}".repeat(60);
    assertThat(UnionChoiceTest_ChainParser.of(Primitives.int32()).parse(Input.json(json)).issues())
        .isEmpty();
  }
}
