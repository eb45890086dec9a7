package dev.assay.tests.sources;

import static dev.assay.tests.sources.Outcome.form;
import static dev.assay.tests.sources.Outcome.parsing;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.annotations.Default;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceLimitsTest {
  @Parseable
  record Doc(Optional<String> s, @Default("[]") List<BigDecimal> n, Optional<Doc> a) {}

  @Parseable
  record Branching(Optional<Branching> a, Optional<Branching> aA) {}

  /** Writes one value, or a list of them, under a path. */
  enum Source {
    JSON,
    JSON_STREAM,
    TREE,
    FORM,
    FORM_MAP,
    PARAMETERS,
    ENV,
    STRINGS,
    PROPERTIES;

    Input of(String path, String... values) {
      List<String> keys = List.of(path.split("\\.", -1));
      String commas = String.join(",", values);
      Object tree = path.equals("n") ? List.of(values) : values[0];
      String json = "\"" + String.join("\",\"", values) + "\"";
      json = path.equals("n") ? "[" + json + "]" : json;
      for (int i = keys.size() - 1; i >= 0; i--) {
        tree = Map.of(keys.get(i), tree);
        json = "{\"" + keys.get(i) + "\":" + json + "}";
      }
      Properties properties = new Properties();
      properties.setProperty(path, commas);
      return switch (this) {
        case JSON -> Input.json(json);
        case JSON_STREAM -> Input.json(new ByteArrayInputStream(json.getBytes(UTF_8)));
        case TREE -> Input.of(tree);
        case FORM -> Input.form(path + "=" + String.join("&" + path + "=", values));
        case FORM_MAP -> Input.form(Map.of(path, List.of(values)));
        case PARAMETERS -> Input.parameters(Map.of(path, values));
        case ENV -> Input.env(Map.of("APP_" + path.replace('.', '_'), commas), "APP_");
        case STRINGS -> Input.strings(Map.of(path, commas));
        case PROPERTIES -> Input.properties(properties);
      };
    }
  }

  private static final Options COERCING = Options.defaults().withCoercion(true);

  private static Issues issues(Input input, Options options) {
    return Parsers.parse(Doc.class, input, options).issues();
  }

  private static void assertLimit(Issues issues, String limit) {
    assertThat(issues).extracting(issue -> issue.code()).containsExactly("limit");
    assertThat(issues.get(0).params()).containsEntry("limit", limit);
  }

  @ParameterizedTest
  @EnumSource
  void limitsBytes(Source source) {
    Options options = COERCING.withMaxBytes(100);
    assertThat(issues(source.of("s", "x".repeat(90)), options)).isEmpty();
    assertLimit(issues(source.of("s", "x".repeat(101)), options), "bytes");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TREE")
  void countsBytesAsUtf8(Source source) {
    assertLimit(issues(source.of("s", "€".repeat(34)), COERCING.withMaxBytes(100)), "bytes");
  }

  @ParameterizedTest
  @EnumSource
  void limitsDepth(Source source) {
    assertThat(issues(source.of("a.".repeat(127) + "s", "x"), COERCING)).isEmpty();
    assertLimit(issues(source.of("a.".repeat(128) + "s", "x"), COERCING), "depth");
    assertLimit(issues(source.of("a.a.s", "x"), COERCING.withMaxDepth(2)), "depth");
  }

  @ParameterizedTest
  @EnumSource
  void limitsTheDepthOfWhatNobodyReads(Source source) {
    assertLimit(issues(source.of("z.".repeat(128) + "s", "x"), COERCING), "depth");
  }

  @ParameterizedTest
  @EnumSource
  void limitsIssues(Source source) {
    Issues issues = issues(source.of("n", "x,".repeat(500).split(",", 0)), COERCING);
    assertThat(issues).hasSize(101);
    assertThat(issues.get(100).params()).containsEntry("limit", "issues");
  }

  @ParameterizedTest
  @EnumSource
  void limitsNumbers(Source source) {
    assertLimit(issues(source.of("n", "7".repeat(1001)), COERCING), "number");
    assertLimit(issues(source.of("n", "1e1001"), COERCING), "number");
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"JSON", "JSON_STREAM", "TREE"})
  void limitsTheValuesOfATextSource(Source source) {
    Options options = COERCING.withMaxBytes(16 * 5000);
    assertThat(issues(source.of("n", "1,".repeat(5000).split(",", 0)), options)).isEmpty();
    assertLimit(issues(source.of("n", "1,".repeat(5001).split(",", 0)), options), "values");
  }

  @Test
  void theLimitOnValuesBoundsThePairsThatAreHeld() {
    Options options = COERCING.withMaxValues(5000);
    assertThat(issues(Input.form("dropped=1&".repeat(5000)), options)).isEmpty();
    assertLimit(issues(Input.form("dropped=1&".repeat(5001)), options), "values");
  }

  @Test
  void limitsBareText() {
    Options options = Options.defaults().withMaxBytes(3);
    assertThat(Primitives.string().parse(Input.text("abc"), options).isOk()).isTrue();
    assertLimit(Primitives.string().parse(Input.text("abé"), options).issues(), "bytes");
  }

  @Test
  void variablesWithoutThePrefixDoNotCount() {
    Input input = Input.env(Map.of("OTHER" + "_A".repeat(200), "x".repeat(200)), "APP_");
    assertThat(issues(input, COERCING.withMaxBytes(100))).isEmpty();
  }

  @Test
  void aRaisedDepthEndsInAnIssueWhenTheStackRunsOut() {
    parsing(Doc.class, Input.form("a.".repeat(200_000) + "s=1"), COERCING.withMaxDepth(1 << 30))
        .isEqualTo(":limit");
  }

  @Test
  void namesThatOverlapAtEveryLevelEndInAnIssue() {
    Input input = Input.env(Map.of("A_".repeat(100) + "X", "1"), "");
    assertLimit(Parsers.parse(Branching.class, input).issues(), "unions");
  }

  /** At these sizes, quadratic work would not end. */
  @Test
  void readsWideForms() {
    String descending =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "n[" + (100_000 - i) + "]=" + i + "&k" + i)
            .collect(Collectors.joining("&"));
    List<BigDecimal> items = Parsers.parse(Doc.class, Input.form(descending)).orElseThrow().n();
    assertThat(items).hasSize(100_000).first().hasToString("99999");
    form(Doc.class, "s=" + "%C3%A9x".repeat(200_000)).hasSizeGreaterThan(400_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\u007f", "\u0080", "\u07ff", "\u0800", "😀"})
  void textMayHaveExactlyTheBytesAllowed(String text) {
    int size = ("s" + text).getBytes(UTF_8).length;
    for (Input input : List.of(Source.STRINGS.of("s", text), Source.FORM_MAP.of("s", text))) {
      assertThat(issues(input, COERCING.withMaxBytes(size))).isEmpty();
      assertLimit(issues(input, COERCING.withMaxBytes(size - 1)), "bytes");
    }
    assertThat(issues(Input.form("s=" + text), COERCING.withMaxBytes(size + 1))).isEmpty();
    assertLimit(issues(Input.form("s=" + text), COERCING.withMaxBytes(size)), "bytes");
  }

  @ParameterizedTest
  @CsvSource({"z[a.b.c], 2", "z[a.b].c.d, 4", "z[a][b.c], 3", "[z.a].b, 2", "z.a[0].b, 4"})
  void dotsBetweenBracketsAddNoDepth(String key, int depth) {
    Input input = Input.form(key + "=1");
    assertThat(issues(input, COERCING.withMaxDepth(depth))).isEmpty();
    assertLimit(issues(input, COERCING.withMaxDepth(depth - 1)), "depth");
  }

  @Test
  void theWordsOfAVariableAreNotLevels() {
    Input input = Input.env(Map.of("APP_A_NAME_OF_MANY_WORDS", "1"), "APP_");
    assertThat(issues(input, COERCING.withMaxDepth(2))).isEmpty();
  }
}
