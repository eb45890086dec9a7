package dev.assay.tests.writing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Codec;
import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.Context;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.NullIf;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Transform;
import dev.assay.annotations.Trim;
import dev.assay.tests.writing.Model.Address;
import dev.assay.tests.writing.Model.Flat;
import dev.assay.tests.writing.Model.Pet;
import dev.assay.tests.writing.Model.Route;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What would be malformed, or read back as something else, is refused with its path. */
@Parseable(encodable = true)
record RefusalsTest() {
  record Series(Map<String, List<Double>> values) {}

  record Hidden(@Secret Map<String, Double> values, Map<@Secret String, Double> keyed) {}

  record Spelt(@NullIf("-") Optional<String> note, Patch<String> change) {}

  record Sized(@Default(value = "20", onNull = true) Optional<Integer> size) {}

  record Minutes(@DatePattern("HH:mm") LocalTime at) {}

  record Signs(Map<@Transform(Sign.class) Integer, Integer> counts) {}

  record Search(
      @Trim String text,
      @Min(1) int page,
      @Default("[\"a\"]") List<String> tags,
      @Secret @Default("{}") Map<String, String> keys) {}

  record Priced(String name, List<String> notes, @Default("[1]") List<Integer> sizes) {
    @Check
    static boolean known(String name, @Context StringBuilder prices) {
      return prices.indexOf(name) >= 0;
    }
  }

  static final class Sign implements Codec<Integer, Integer> {
    @Override
    public Result<Integer> apply(Integer wire) {
      return Result.ok(wire);
    }

    @Override
    public Integer encode(Integer value) {
      return Integer.signum(value);
    }
  }

  @SuppressWarnings("NullOptional") // Null in place of an Optional is one of the faults.
  static Stream<Arguments> refused() {
    Address oslo = new Address("Oslo", Optional.empty());
    Route route = new Route(oslo, oslo, Optional.empty());
    return Stream.of(
        Arguments.of(null, "the value: it is null"),
        Arguments.of(
            new Series(Map.of("a b", Arrays.asList(1.0, null))), "values[\"a b\"][1]: it is null"),
        Arguments.of(
            new Series(Map.of("a", List.of(Double.NaN))), "values.a[0]: it is not a finite"),
        Arguments.of(new Hidden(Map.of("k", Double.NaN), Map.of()), "values: it is not a finite"),
        Arguments.of(new Hidden(Map.of(), Map.of("k", Double.NaN)), "keyed: it is not"),
        Arguments.of(new Route(new Address(null, null), oslo, null), "from_city: it is null"),
        Arguments.of(new Route(oslo, null, null), "the value: it has null for its component to"),
        Arguments.of(
            new Flat(route, 1, Map.of("x.from_post_code", 1.0)),
            "[\"x.from_post_code\"]: it is in the @Rest"),
        Arguments.of(new Pet.Wild.Fox(Map.of("type", 1)), "type: it is in the @Rest map"),
        Arguments.of(
            new Spelt(Optional.of("-"), Patch.absent()), "note: it is a text that @NullIf"),
        Arguments.of(new Spelt(Optional.empty(), null), "change: it is null"),
        Arguments.of(new Spelt(Optional.empty(), Patch.of(null)), "change: it is null"),
        Arguments.of(new Sized(Optional.empty()), "size: it is empty, which reads as its default"),
        Arguments.of(new Minutes(LocalTime.of(1, 2, 3)), "at: it would read back as another"),
        Arguments.of(new Signs(Map.of(1, 1, 2, 2)), "counts: it has two keys"),
        Arguments.of(List.of(LocalDate.of(10_000, 1, 1)), "[0]: it has a year or an offset"),
        Arguments.of(Instant.MAX, "the value: it has a year"),
        Arguments.of(
            LocalTime.NOON.atOffset(ZoneOffset.ofTotalSeconds(1)),
            "the value: it has a year or an offset"),
        Arguments.of(new BigDecimal("1e1001"), "the value: it has more digits"),
        Arguments.of(Map.of("a", RawJson.of("null")), "a: it is null"),
        Arguments.of(Map.of(List.of(), 1), "the value: it has a key that is not one string"),
        Arguments.of(
            Map.of("a", new Object()), "a: it is a java.lang.Object, which has no encoder"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void namesThePath(Object value, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Parsers.toJson(value))
        .withMessageStartingWith("Cannot write " + message);
  }

  @Test
  void theDepthLimitIsTheParsers() {
    String deepest = "[".repeat(128) + "]".repeat(128);
    Object value = Parsers.parse(Object.class, Input.json(deepest)).orElseThrow();
    assertThat(Parsers.toJson(value)).isEqualTo(deepest);
    assertThat(Parsers.toJson(RawJson.of(deepest))).isEqualTo(deepest);
    assertThat(Parsers.parse(Object.class, Input.json("[" + deepest + "]")).isOk()).isFalse();
    for (Object item : List.of(value, RawJson.of(deepest))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Parsers.toJson(List.of(item)))
          .withMessageContaining("too deeply");
    }
  }

  @Test
  void aFormRefusesWhatItWouldLose() {
    Encoder<Search> encoder = Parsers.encoder(Search.class);
    Map<Search, String> lost =
        Map.of(
            new Search("", 1, List.of("a"), Map.of()), "text",
            new Search("a", 1, List.of(), Map.of()), "tags",
            new Search("a", 0, List.of(), Map.of()), "tags",
            new Search("a", 1, List.of("a", " "), Map.of()), "tags[1]",
            new Search("\ud83d", 1, List.of("a"), Map.of()), "text",
            new Search("a", 1, List.of("a"), Map.of("k", "", "l", "m")), "keys");
    lost.forEach(
        (value, path) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> encoder.toForm(value))
                .withMessageMatching(
                    "Cannot write \\Q" + path + "\\E(\\[0])?: it is .*, which a form cannot hold"));
  }

  @Test
  void aFormChecksNoConstraints() {
    Encoder<Search> encoder = Parsers.encoder(Search.class);
    assertThat(encoder.toForm(new Search("a", 0, List.of("b"), Map.of("k", "v"))))
        .isEqualTo("text=a&page=0&tags=b&keys.k=v");
    assertThat(encoder.toForm(new Search(" a", 1, List.of("b"), Map.of())))
        .isEqualTo("text=+a&page=1&tags=b");
  }

  @Test
  void aFormNeedsNoContext() {
    Encoder<Priced> encoder = Parsers.encoder(Priced.class);
    assertThat(encoder.toForm(new Priced("tea", List.of(), List.of(2))))
        .isEqualTo("name=tea&sizes=2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> encoder.toForm(new Priced("tea", List.of(), List.of())))
        .withMessageContaining("sizes: it is empty");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> encoder.toForm(new Priced("", List.of(), List.of(2))))
        .withMessageContaining("name: it is blank text");
  }
}
