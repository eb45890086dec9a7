package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.form;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways of saving memory on a form change neither its values nor their order. */
class LargeFormTest {
  @Parseable(untagged = true)
  sealed interface Table {
    /** Reads every key as another kind, and then fails for want of a total. */
    record Summed(@Alias("lines") List<Map<String, List<String>>> rows, int total)
        implements Table {}

    record Plain(@Alias("lines") Map<Integer, Map<String, List<Integer>>> rows) implements Table {}
  }

  @Parseable
  record Checked(
      Optional<@Unique List<Integer>> unique,
      Optional<@Size(max = 10, message = "{actual}") Set<Integer>> few) {}

  @ParameterizedTest
  @ValueSource(ints = {30, 1000, 40_000})
  void aUnionReadsScatteredKeysAgainInTheOrderOfTheInput(int pairs) {
    Random random = new Random(pairs);
    Map<Integer, Map<String, List<Integer>>> rows = new LinkedHashMap<>();
    StringBuilder form = new StringBuilder();
    for (int value = 0; value < pairs; value++) {
      int row = random.nextInt(pairs / 10);
      String column = "c" + random.nextInt(3);
      form.append(random.nextBoolean() ? "&rows" : "&lines");
      for (Object segment : List.of(row, column)) {
        form.append(random.nextBoolean() ? "." + segment : "[" + segment + "]");
      }
      form.append(random.nextBoolean() ? "=" : "[]=").append(value);
      rows.computeIfAbsent(row, unused -> new LinkedHashMap<>())
          .computeIfAbsent(column, unused -> new ArrayList<>())
          .add(value);
    }
    form(Table.class, form.toString()).isEqualTo(new Table.Plain(rows).toString());
  }

  @Test
  void aRepeatIsReportedAtItsIndexInTheInput() {
    form(
            Checked.class,
            "unique[0]=1&unique[1]=1&unique[129]=1&unique[258]=1&unique[259]=1&unique[260]=2"
                + "&unique[2147483647]=1&unique[2147483648]=1")
        .isEqualTo(
            "unique[1]:duplicate unique[129]:duplicate unique[258]:duplicate unique[259]:duplicate"
                + " unique[2147483647]:duplicate unique.2147483648:duplicate");
  }

  @Test
  void theRepeatsOfALongListComeInItsOrder() {
    String form = pairs("unique", 20_000) + "&unique&" + pairs("unique", 50);
    form(Checked.class, form)
        .isEqualTo(
            IntStream.range(20_001, 20_051)
                .mapToObj(index -> "unique[" + index + "]:duplicate")
                .collect(joining(" ")));
  }

  @Test
  void aSetThatIsTooLargeCountsEachItemOnce() {
    Input form = Input.form(pairs("few", 20_000) + "&" + pairs("few", 20_001));
    assertThat(Parsers.parse(Checked.class, form).issues().get(0).params().get("actual"))
        .hasToString("20001");
  }

  private static String pairs(String key, int count) {
    return IntStream.range(0, count).mapToObj(value -> key + "=" + value).collect(joining("&"));
  }
}
