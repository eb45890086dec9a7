package dev.assay.tests.cost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.ByteSize;
import dev.assay.annotations.Cidr;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Email;
import dev.assay.annotations.Epoch;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Flatten;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Matches;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.OneOf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Phone;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Split;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Unique;
import dev.assay.annotations.Unknown;
import dev.assay.annotations.Url;
import dev.assay.scalar.ScalarType;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Every kind of value, from every source, costs no more than in proportion to its size. */
@EnabledIfSystemProperty(named = "assay.slow", matches = "true", disabledReason = "needs -Pslow")
class GrowthTest {
  /** Among them are those that case mapping or Unicode normalisation treats slowly. */
  private static final List<String> UNITS =
      List.of("a", "1", " a", "a.", "_a", "Σ", "İ", "ß", "я", "猫", "😀", "\u0301\u0323");

  @Parseable
  record Box<T>(T v) {}

  @Parseable(unknown = Unknown.REJECT)
  record Texts(
      Optional<@ToLowerCase String> lower,
      Optional<@ToUpperCase @Trim @NotBlank String> upper,
      Optional<@Email String> email,
      Optional<@Url String> url,
      Optional<@Url URI> uri,
      Optional<@Phone String> phone,
      Optional<@Hostname String> host,
      Optional<@Cidr String> cidr,
      Optional<@Matches("(a|aa)+b") String> pattern,
      Optional<@OneOf("a") String> choice,
      Optional<@DatePattern("d MMM yyyy HH:mm z") Instant> time,
      Optional<DayOfWeek> day,
      Optional<Status> status,
      Optional<@Epoch(ChronoUnit.SECONDS) Instant> epoch,
      Optional<@ByteSize Long> size,
      Optional<@Split(" ") Set<String>> split,
      Optional<@JsonText String> json,
      Optional<List<String>> list) {}

  enum Status {
    ON,
    @Fallback
    OTHER
  }

  @Parseable
  record Point(int x, int y) {}

  @Parseable(shape = Shape.VALUE)
  record Word(String text) {}

  @Parseable(untagged = true)
  sealed interface Either {
    record Left(@Default("[]") List<Either> next, int left) implements Either {}

    record Right(@Default("[]") List<Either> next, int right) implements Either {}
  }

  @Parseable(discriminator = "type")
  sealed interface Tagged {
    record Branch(@Default("[]") List<Tagged> next) implements Tagged {}

    @Fallback
    record Other(String type, @Default("[]") List<Tagged> next) implements Tagged {}
  }

  @Parseable
  record Held(int x, @Default("[]") List<Result<Held>> next) {}

  @Parseable
  record Flat(@Flatten Point point, @Default("[]") List<Flat> next) {}

  @Parseable
  record Containers(
      Optional<List<Integer>> list,
      Optional<int[]> array,
      Optional<Set<Point>> points,
      Optional<Set<Set<Point>>> shapes,
      Optional<@Unique List<Map<String, String>>> rules,
      Optional<Map<Word, String>> words,
      Optional<Object> any,
      Optional<List<Either>> unions,
      Optional<List<Tagged>> tagged,
      Optional<List<Flat>> flat,
      Optional<List<Tagged>> fallbacks,
      Optional<List<Held>> held,
      Optional<RawJson> raw,
      Optional<List<@JsonText List<Integer>>> texts,
      Optional<@Split(",") SortedSet<Integer>> split,
      @Rest Map<String, String> rest) {}

  @TestFactory
  Stream<DynamicTest> builtInTypes() throws ClassNotFoundException {
    List<DynamicTest> tests = new ArrayList<>();
    for (ScalarType type : ScalarType.values()) {
      Parser<?> parser = GrowthTest_BoxParser.of(Parser.forType(Class.forName(type.className())));
      tests.add(texts(type.name(), parser, text -> Map.of("v", text)));
    }
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> constraintsAndKeys() {
    Parser<?> parser = Parsers.of(Texts.class);
    return Stream.concat(
        Arrays.stream(Texts.class.getRecordComponents())
            .map(
                component ->
                    texts(component.getName(), parser, text -> Map.of(component.getName(), text))),
        Stream.of(
            texts("host of a URL", parser, text -> Map.of("uri", "https://" + text + "/")),
            texts("path of a URL", parser, text -> Map.of("uri", "https://example.org/" + text)),
            texts("domain of an address", parser, text -> Map.of("email", "a@" + text)),
            texts("unknown key", parser, text -> Map.of(text, "x"))));
  }

  @TestFactory
  Stream<DynamicTest> containers() {
    return Stream.of(
        container("list", 2000, n -> list(n, i -> i)),
        container("array", 2000, n -> list(n, i -> i)),
        container("points", 2000, n -> list(n, GrowthTest::point)),
        container(
            "shapes", 4000, n -> list(root(n), k -> list(root(n), i -> point(i == 0 ? n + k : i)))),
        container("rules", 2000, n -> list(n, i -> Map.of("k" + i, "k" + i))),
        container("words", 2000, n -> map(n, GrowthTest::collidingWord)),
        container("any", 2000, n -> map(n, GrowthTest::collidingWord)),
        container("unions", 20, n -> list(n, i -> chain(20, Map.of("right", 1)))),
        container("tagged", 20, n -> list(n, i -> chain(20, Map.of("type", "Branch")))),
        container("flat", 20, n -> list(n, i -> chain(20, point(1)))),
        container("fallbacks", 20, n -> list(n, i -> chain(20, Map.of("type", "New")))),
        container("held", 20, n -> list(n, i -> chain(20, Map.of("x", 1)))),
        container("raw", 20, n -> list(n, i -> chain(20, point(1)))),
        container("texts", 2000, n -> list(root(n), k -> list(root(n), i -> i).toString())),
        container("split", 2000, n -> list(n, i -> i).toString().replaceAll("[\\[\\]]", "")),
        test("rest", 2000, Parsers.of(Containers.class), n -> map(n, GrowthTest::collidingWord)));
  }

  @Test
  void theCheckNoticesQuadraticWork() {
    assertThat(Growth.isLinear(200, n -> () -> list(n, i -> list(n, k -> k)))).isFalse();
  }

  private static DynamicTest texts(String name, Parser<?> parser, Function<String, Object> tree) {
    return DynamicTest.dynamicTest(
        name,
        () -> UNITS.forEach(unit -> check(unit, 3000, parser, n -> tree.apply(unit.repeat(n)))));
  }

  private static DynamicTest container(String key, int size, IntFunction<Object> value) {
    return test(key, size, Parsers.of(Containers.class), n -> Map.of(key, value.apply(n)));
  }

  private static DynamicTest test(
      String name, int size, Parser<?> parser, IntFunction<Object> tree) {
    return DynamicTest.dynamicTest(
        name,
        () -> {
          assertThat(parser.parse(Input.of(tree.apply(10 * size))).issues()).isEmpty();
          check(name, size, parser, tree);
        });
  }

  private static void check(String what, int size, Parser<?> parser, IntFunction<Object> tree) {
    for (Sources source : Sources.values()) {
      assertThat(Growth.isLinear(size, n -> source.parsing(parser, tree.apply(n))))
          .as("'%s' from %s is linear", what, source)
          .isTrue();
    }
  }

  private static List<Object> list(int size, IntFunction<Object> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  private static Map<String, Object> map(int size, IntFunction<String> key) {
    return IntStream.range(0, size).mapToObj(key).collect(Collectors.toMap(k -> k, k -> "1"));
  }

  private static int root(int n) {
    return (int) Math.sqrt(n);
  }

  /** Every one has the hash code 0. */
  private static Map<String, Object> point(int x) {
    return Map.of("x", x, "y", -31 * x);
  }

  private static String collidingWord(int n) {
    return Integer.toBinaryString(n + (1 << 15)).replace("0", "Aa").replace("1", "BB");
  }

  /** Nests objects under {@code next}, which comes before the keys that tell what they are. */
  private static Object chain(int depth, Map<String, Object> keys) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put("next", depth == 0 ? List.of() : List.of(chain(depth - 1, keys)));
    object.putAll(keys);
    return object;
  }
}
