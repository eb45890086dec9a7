package dev.assay.processor.catalogue;

import static dev.assay.processor.Compilations.assertClean;
import static dev.assay.processor.Compilations.assertReports;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Declarations at Java's limits, and ones on which a naive search would never end. */
class LargeDeclarationsTest {
  @Test
  void asManyComponentsAsJavaAllows() {
    assertClean(
        "@Parseable record R("
            + join(254, ", ", i -> "@Size(max = " + (i + 1) + ") @Default(\"a\") String c" + i)
            + ") {}");
  }

  @Test
  void longListsOfNames() {
    String names = join(10_000, ", ", i -> "\"v" + i + "\"");
    assertClean(
        """
        @Parseable(encodable = true) record R(E e, @OneOf({%2$s}) String a, @Alias({%2$s}) int b) {
          @Parseable enum E { %1$s }
        }
        """
            .formatted(
                join(
                    2_000,
                    ", ",
                    i -> "@Name(\"c-%d\") @Alias({\"a%<d\", \"b%<d\"}) C%<d".formatted(i)),
                names));
  }

  @Test
  void deeplyNestedTypeArguments() {
    assertClean(
        "@Parseable record R(%s@Email String%s all) {}"
            .formatted("List<Map<String, ".repeat(15), ">>".repeat(15)));
  }

  @Test
  void textsLongerThanAConstant() {
    String text = "\u20ac".repeat(21_000);
    assertClean(
        "@Parseable record R(@Description(\"%1$s\") @Default(\"%1$s\") String a) {}"
            .formatted(text));
  }

  @Test
  void defaultsThatDoubleAtEachLevel() {
    assertClean(
        join(
                40,
                "\n",
                i ->
                    "@Parseable record R%d(@Default(\"{}\") R%2$d a, @Default(\"{}\") R%2$d b) {}"
                        .formatted(i, i + 1))
            + "@Parseable record R40() {}",
        "-proc:only");
  }

  @Test
  void aCycleThatDoublesAtEachLevel() {
    assertReports(
        Problem.NO_FINITE_INPUT,
        join(
            40,
            "\n",
            i ->
                "@Parseable record R%d(R%2$d a, // here\nR%2$d b) {} // here"
                    .formatted(i, (i + 1) % 40)));
  }

  @Test
  void aLongDefaultIsCutInItsError() {
    List<String> messages =
        assertReports(
            Problem.DEFAULT_INVALID,
            "@Parseable record R(@Default(\"%s\") List<Object> all) {} // here"
                .formatted("[".repeat(10_000)));
    assertThat(messages.get(0)).contains("nested deeper").hasSizeLessThan(1_000);
  }

  private static String join(int count, String between, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
  }
}
