package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Which values count as the same under {@code @Unique}. */
class RepeatsTest {
  @Parseable(shape = Shape.VALUE)
  record Optionals(@Unique List<Optional<BigDecimal>> items) {}

  @Parseable(shape = Shape.VALUE)
  record Maps(@Unique List<Map<String, BigDecimal>> items) {}

  @Parseable(shape = Shape.VALUE)
  record Lists(@Unique List<List<BigDecimal>> items) {}

  @Parseable(shape = Shape.VALUE)
  record Sets(@Unique List<Set<BigDecimal>> items) {}

  @Parseable
  record Grid(List<@Unique List<Integer>> rows) {}

  @Test
  void numbersAreEqualByValueAtAnyDepth() {
    assertThat(strict(Optionals.class, "[1.0,2,null,1.00]")).isEqualTo("[3]:duplicate");
    assertThat(strict(Maps.class, "[{'a':1.0},{'a':2},{'b':1},{'a':1}]"))
        .isEqualTo("[3]:duplicate");
    assertThat(strict(Lists.class, "[[1.0],[2],[1]]")).isEqualTo("[2]:duplicate");
  }

  @Test
  void orderTellsListsApartButNotSets() {
    assertThat(strict(Lists.class, "[[1,2],[2,1]]")).isEqualTo("Lists[items=[[1, 2], [2, 1]]]");
    assertThat(strict(Sets.class, "[[1,2],[2,1]]")).isEqualTo("[1]:duplicate");
  }

  @Test
  void aRepeatInANestedFormListKeepsItsWrittenIndex() {
    Input form = Input.form("rows[0][0]=1&rows[1][0]=1&rows[1][2]=1&rows[1][7]=1");
    assertThat(outcome(Parsers.parse(Grid.class, form)))
        .isEqualTo("rows[1][2]:duplicate rows[1][7]:duplicate");
  }
}
