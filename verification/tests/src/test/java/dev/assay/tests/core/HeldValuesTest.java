package dev.assay.tests.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Default;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Min;
import dev.assay.annotations.OneOrMany;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Rest;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Split;
import dev.assay.annotations.Unique;
import dev.assay.spi.Adopted;
import dev.assay.spi.Node;
import java.nio.CharBuffer;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results, raw JSON and lists in other notations, from every kind of source. */
class HeldValuesTest {
  enum Kind {
    A,
    @Fallback
    OTHER
  }

  @Parseable
  record SecretKeys(
      Map<@Secret String, Result<Integer>> keys, @Secret Map<String, Result<List<Integer>>> all) {}

  @Parseable
  record SecretRest(@Rest Map<@Secret String, Kind> rest) {}

  @Parseable
  record Typed(Result<@Min(1) Integer> held, @JsonText Inner inner) {
    record Inner(@Min(1) int n) {}
  }

  @Parseable
  record Scopes(@Split(",") List<String> v) {}

  @Parseable(encodable = true)
  record Raw(RawJson v, @Rest Map<String, RawJson> rest) {}

  @Parseable(wrapped = true)
  sealed interface Move {
    record Stop() implements Move {}

    @Fallback
    @Parseable(shape = Shape.VALUE)
    record Other(RawJson json) implements Move {}
  }

  @Parseable
  record Moving(Move v) {}

  @Parseable
  record Nested(@OneOrMany @Default("[]") List<Nested> k) {}

  @Parseable(shape = Shape.VALUE)
  record Caseless(String text) implements Comparable<Caseless> {
    @Override
    public int compareTo(Caseless other) {
      return text.compareToIgnoreCase(other.text);
    }
  }

  @Parseable
  record Distinct(@Unique List<Pattern> patterns, SortedSet<Caseless> words) {}

  @Parseable
  record German(@DatePattern(value = "d MMMM yyyy HH:mm z", locale = "de") OffsetDateTime at) {}

  @SuppressWarnings("deprecation") // javac 17 says that it has no effect on a component.
  @Parseable
  record Old(Optional<Db> db, @Deprecated Optional<String> dbOld) {
    record Db(int port) {}
  }

  private static <T> Result<T> parse(Class<T> type, Input input) {
    return Parser.forType(type).parse(input);
  }

  private static List<Issue> warnings(Class<?> type, Input input) {
    List<Issue> heard = new ArrayList<>();
    assertThat(
            Parser.forType(type).parse(input, Options.defaults().withWarnings(heard::add)).issues())
        .isEmpty();
    return heard;
  }

  @Test
  void rawJsonIsConvertedEvenWhereUntypedValuesAreKept() {
    Parser<RawJson> raw =
        Parser.forType(RawJson.class)
            .with(
                Options.defaults()
                    .withContext(Adopted.Containers.class, Adopted.Containers.MODIFIABLE));
    Object tree = List.of(new int[] {1}, CharBuffer.wrap("2,3"));
    assertThat(raw.parse(Input.of(tree)).orElseThrow()).hasToString("[[1],\"2,3\"]");
    assertThat(raw.parse(Input.of(Map.of("x", Double.POSITIVE_INFINITY))).issues())
        .extracting(issue -> issue.path() + " " + issue.message())
        .containsExactly("x must be a finite number");
  }

  @Test
  void aSecretKeyShowsInNoHeldIssueAndNoWarning() {
    SecretKeys parsed =
        parse(
                SecretKeys.class,
                Input.env(Map.of("APP_KEYS_HUNTER2", "x", "APP_ALL_HUNTER2_0", "x"), "APP"))
            .orElseThrow();
    assertThat(Stream.concat(parsed.keys().values().stream(), parsed.all().values().stream()))
        .hasSize(2)
        .allSatisfy(
            held -> assertThat(held.issues().pretty()).isNotEmpty().doesNotContain("HUNTER2"));
    assertThat(warnings(SecretRest.class, Input.env(Map.of("APP_HUNTER2", "Z"), "APP")))
        .singleElement()
        .asString()
        .doesNotContain("HUNTER2");
  }

  @Test
  void aTreeMayHoldAResultOrTheValueOfJsonText() {
    Typed good = new Typed(Result.ok(1), new Typed.Inner(1));
    assertThat(
            parse(Typed.class, Input.of(Map.of("held", good.held(), "inner", good.inner())))
                .orElseThrow())
        .isEqualTo(good);
    assertThat(
            parse(Typed.class, Input.of(Map.of("held", Result.ok(0), "inner", good.inner())))
                .orElseThrow()
                .held()
                .isOk())
        .isFalse();
    assertThat(parse(Typed.class, Input.of(Map.of("inner", new Typed.Inner(0)))).issues().pretty())
        .contains("inner.n must be at least 1");
  }

  @Test
  void eachValueOfARepeatedKeyIsSplit() {
    assertThat(parse(Scopes.class, Input.form("v=a,b&v=c,d")).orElseThrow().v())
        .containsExactly("a", "b", "c", "d");
  }

  @Test
  void untypedTextIsJsonItselfButABareTagIsAString() {
    assertThat(
            parse(Raw.class, Input.of(Map.of("v", Node.text("{\"a\":1}", null)))).orElseThrow().v())
        .hasToString("{\"a\":1}");
    assertThat(parse(Moving.class, Input.form("v=fly")).orElseThrow().v())
        .isEqualTo(new Move.Other(RawJson.of("\"fly\"")));
  }

  @Test
  void aContainerOfRawJsonPassesNullOn() {
    String json = "{\"v\":1,\"note\":null}";
    Raw raw = parse(Raw.class, Input.json(json)).orElseThrow();
    assertThat(raw.rest()).containsEntry("note", RawJson.of("null"));
    assertThat(Encoder.forType(Raw.class).toJson(raw)).isEqualTo(json);
    assertThat(Parser.forType(Raw.class).jsonSchema()).contains("\"null\"");
    assertThat(parse(RawJson[].class, Input.json("[null]")).orElseThrow())
        .containsExactly(RawJson.of("null"));
    assertThat(parse(Raw.class, Input.json("{\"v\":null}")).issues())
        .extracting(Issue::code)
        .containsExactly("required");
  }

  @ParameterizedTest
  @ValueSource(ints = {62, 63, 64, 65, 80})
  void singleValuesNestNoDeeperThanTheValidatorAllows(int depth) {
    Result<Nested> parsed =
        parse(Nested.class, Input.json("{\"k\":".repeat(depth) + "{}" + "}".repeat(depth)));
    assertThat(parsed.flatMap(dev.assay.Validator.forType(Nested.class)::validate).isOk())
        .isEqualTo(parsed.isOk())
        .isEqualTo(depth < 64);
  }

  @Test
  void equalPatternsAndItemsOfEqualRankAreDuplicates() {
    assertThat(
            parse(
                    Distinct.class,
                    Input.json("{\"patterns\": [\"a\", \"a\"], \"words\": [\"a\", \"A\"]}"))
                .issues())
        .extracting(issue -> issue.path() + ":" + issue.code())
        .containsExactly("patterns[1]:duplicate", "words:duplicate");
  }

  @ParameterizedTest
  @CsvSource({"MESZ, +02:00", "MEZ, +01:00"})
  void aZonesNameMayBeInThePatternsLanguage(String name, String offset) {
    assertThat(
            parse(German.class, Input.of(Map.of("at", "5 Mai 2020 10:00 " + name)))
                .orElseThrow()
                .at())
        .hasToString("2020-05-05T10:00" + offset);
  }

  @Test
  void anotherProgramsVariableIsNotWarnedOf() {
    assertThat(warnings(Old.class, Input.env(Map.of("APP_DB_OLD_THING", "x"), "APP"))).isEmpty();
  }
}
