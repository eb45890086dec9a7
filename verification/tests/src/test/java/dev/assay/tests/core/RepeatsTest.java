package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Unique;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

  @Parseable(shape = Shape.TUPLE)
  record Point(int x, int y) {}

  @Parseable(shape = Shape.VALUE)
  record Shapes(Set<Set<Point>> shapes) {}

  @Parseable(shape = Shape.VALUE)
  record Prices(Map<BigDecimal, String> names) {}

  private static String array(int size, IntFunction<String> item) {
    return IntStream.range(0, size).mapToObj(item).toList().toString();
  }

  @Test
  void honestDataWithPoorHashCodesPasses() {
    assertThat(strict(Maps.class, array(3000, i -> "{'" + i + "':" + i + "}"))).startsWith("Maps[");
    assertThat(strict(Sets.class, array(5000, i -> "[" + i + "," + -i + "]"))).startsWith("Sets[");
  }

  /** Every point, and so every set of them, has the hash code 0. */
  @Test
  void nestedSetsWithOneHashCodeKeepTheirDistinctItems() {
    IntFunction<String> shape = k -> array(200, i -> i == 0 ? point(1000 + k % 150) : point(i));
    Set<Set<Point>> shapes =
        Parsers.parse(Shapes.class, json(array(200, shape))).orElseThrow().shapes();
    assertThat(shapes.size()).isEqualTo(150);
    assertThat(shapes.contains(Set.copyOf(shapes.iterator().next()))).isTrue();
  }

  private static String point(int x) {
    return "[" + x + "," + -31 * x + "]";
  }

  @Test
  void setsAndMapsAreOrdinaryToTheirUsers() throws Exception {
    Shapes shapes = Parsers.parse(Shapes.class, json("[[[2,1],[1,2]],[]]")).orElseThrow();
    Prices prices = Parsers.parse(Prices.class, json("{'2.50':'b','1':'a'}")).orElseThrow();
    Set<Point> first = shapes.shapes().iterator().next();
    assertThat(first).containsExactly(new Point(2, 1), new Point(1, 2));
    assertThat(shapes.shapes()).isEqualTo(Set.of(Set.copyOf(first), Set.of()));
    assertThat(prices.names())
        .isEqualTo(Map.of(new BigDecimal("2.50"), "b", BigDecimal.ONE, "a"))
        .hasToString("{2.50=b, 1=a}");
    assertThat(strict(Prices.class, "{'1':'a','1.0':'b'}")).isEqualTo("[\"1.0\"]:duplicate");

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(prices.names());
    }
    assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
        .isEqualTo(prices.names());
  }
}
