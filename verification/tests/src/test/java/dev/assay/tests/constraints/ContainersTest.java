package dev.assay.tests.constraints;

import static dev.assay.tests.constraints.Verdicts.fails;
import static dev.assay.tests.constraints.Verdicts.lines;
import static dev.assay.tests.constraints.Verdicts.parse;
import static dev.assay.tests.constraints.Verdicts.passes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ContainersTest {
  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Users have such records.
  record Pair(@Size(exactly = 2) int[] v) {}

  @Parseable
  record Labels(@NotEmpty Map<String, String> v) {}

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Users have such records.
  record Key(@Size(max = 1) byte[] v) {}

  @Parseable
  record Tags(@Size(min = 2) Set<String> v) {}

  @Parseable
  record Prices(@Unique List<BigDecimal> v) {}

  @Parseable
  @SuppressWarnings("ArrayRecordComponent") // Users have such records.
  record Ports(@Unique int[] v) {}

  @Parseable
  record Roles(@Unique Set<String> v) {}

  @Test
  void sizes() {
    passes("[1,2]", new Pair(new int[] {1, 2}));
    fails("[1]", new Pair(new int[] {1}), "too_small: must have exactly 2 items, got 1");
    fails("{}", new Labels(Map.of()), "too_small: must have at least 1 item, got 0");
    passes("'AQ=='", new Key(new byte[] {1}));
    fails("'AQI='", new Key(new byte[] {1, 2}), "too_big: must have at most 1 byte, got 2");
  }

  @Test
  void aSetIsMeasuredWithoutItsRepeats() {
    fails("['a','a']", new Tags(Set.of("a")), "too_small: must have at least 2 items, got 1");
  }

  @Test
  void eachRepeatIsReportedAtItsIndex() {
    passes("[1,10]", new Prices(List.of(BigDecimal.ONE, BigDecimal.TEN)));
    fails(
        "[1,1.00]",
        new Prices(List.of(BigDecimal.ONE, new BigDecimal("1.00"))),
        "[1] duplicate: repeats an earlier item");
    fails(
        "[7,8,7,7]",
        new Ports(new int[] {7, 8, 7, 7}),
        "[2] duplicate: repeats an earlier item",
        "[3] duplicate: repeats an earlier item");
    assertThat(lines(parse(Roles.class, "['a','b','a']")))
        .containsExactly("[2] duplicate: repeats an earlier item");
  }

  @Test
  void invalidItemsRepeatNothing() {
    assertThat(lines(parse(Ports.class, "[null,null,0]")))
        .containsExactly("[0] required: is required", "[1] required: is required");
  }
}
