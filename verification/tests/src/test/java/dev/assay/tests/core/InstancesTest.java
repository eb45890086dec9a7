package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What only an instance built in code can hold. */
class InstancesTest {
  @Parseable
  record Price(@Max(9) BigDecimal amount) {}

  @Parseable
  record Counts(Collection<@Min(1) Integer> counts) {}

  @Test
  void aRuleNeverSeesANumberThatIsMissingOrTooLong() {
    assertThat(outcome(Parsers.validate(new Price(null)))).isEqualTo("amount:required");
    assertThat(outcome(Parsers.validate(new Price(new BigDecimal("1e999999999")))))
        .isEqualTo("amount:limit");
  }

  @Test
  void anyCollectionIsValidatedInItsOwnOrder() {
    List<Integer> counts = List.of(1, 0, 2);
    assertThat(outcome(Parsers.validate(new Counts(counts)))).isEqualTo("counts[1]:too_small");
    assertThat(outcome(Parsers.validate(new Counts(new ArrayDeque<>(counts)))))
        .isEqualTo("counts[1]:too_small");
  }
}
