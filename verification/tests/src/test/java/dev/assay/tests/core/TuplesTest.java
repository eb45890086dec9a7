package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import org.junit.jupiter.api.Test;

class TuplesTest {
  @Parseable(shape = Shape.TUPLE)
  record Single(int n) {}

  @Parseable(shape = Shape.TUPLE)
  record Ratio(int over, @Min(1) int under) {
    Ratio {
      if (under == 0) {
        throw new ArithmeticException("constructed from invalid parts");
      }
    }
  }

  @Test
  void theLengthIsNamed() {
    assertThat(Parsers.parse(Single.class, json("[]")).issues().pretty())
        .endsWith("must have exactly 1 item, got 0");
    assertThat(Parsers.parse(Ratio.class, json("[1,2,3]")).issues().pretty())
        .endsWith("must have exactly 2 items, got 3");
  }

  @Test
  void nothingIsConstructedFromInvalidOrMissingItems() {
    assertThat(strict(Ratio.class, "[1,0]")).isEqualTo("[1]:too_small");
    assertThat(strict(Ratio.class, "[1]")).isEqualTo(":too_small");
  }

  @Test
  void tuplesSideBySideAddNoDepth() {
    Options shallow = Options.defaults().withMaxDepth(2);
    assertThat(outcome(Parsers.of(Single.class).list().parse(json("[[1],[2]]"), shallow)))
        .isEqualTo("[Single[n=1], Single[n=2]]");
  }
}
