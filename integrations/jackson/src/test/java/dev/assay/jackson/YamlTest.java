package dev.assay.jackson;

import static dev.assay.jackson.Model.brief;
import static dev.assay.jackson.Model.server;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Echo;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.jackson.Model.Server;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.JsonParser;
import tools.jackson.dataformat.yaml.YAMLMapper;
import tools.jackson.dataformat.yaml.YAMLReadFeature;

class YamlTest {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final Parser<Server> SERVER = Parser.forType(Server.class);

  private static Input yaml(String text) {
    return JacksonInput.of(YAML, text.replace("\\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [~, null, Null, '~', '']                      | [null, null, null, "~", ""]
          a:\\nb: ""                                    | {"a": null, "b": ""}
          [true, False, no, on, 'true']                 | [true, false, "no", "on", "true"]
          [0x1F, 0o17, +1, -7, 1.10, .5, 1e3]           | [31, 15, 1, -7, 1.10, 0.5, 1e3]
          [010, 089, 1_000, 12:30, 2024-01-02]          | ["010", "089", "1_000", "12:30", "2024-01-02"]
          [!!str 1, !!int '2', !!int '-']               | ["1", 2, "-"]
          a: ${HOME}                                    | {"a": "${HOME}"}
          {1: a, true: b}                               | {"1": "a", "true": "b"}
          [&a 1, *a, &b [x], *b, &c {k: *a}, *c]        | [1, 1, ["x"], ["x"], {"k": 1}, {"k": 1}]
          [&a [1], &a 2, *a]                            | [[1], 2, 2]
          [&a [&a 1], *a]                               | [[1], 1]
          {&k a: 1, b: *k}                              | {"a": 1, "b": "a"}
          [&a {x: 1, y: 1}, {y: 2, <<: *a}]             | [{"x": 1, "y": 1}, {"x": 1, "y": 2}]
          [&a {x: 1}, {<<: *a, x: 2}]                   | [{"x": 1}, {"x": 2}]
          {<<: [{x: 1}, {<<: {x: 2, y: 2}}]}            | {"x": 1, "y": 2}
          {'<<': 1, a: <<}                              | {"<<": 1, "a": "<<"}
          ---\\na: 1\\n...\\n---\\n                     | {"a": 1}
          """)
  void readsAsThisJson(String yaml, String json) {
    assertThat(Primitives.any().parse(yaml(yaml)).orElseThrow())
        .isEqualTo(Primitives.any().parse(Input.json(json)).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: 1\\n---\\nsecret: 2       | 3 | more than one document
          a: 1\\nb: *secret            | 2 | no anchor
          a: &secret [*secret]         | 1 | inside its own anchor
          a: 1\\n<<: secret            | 2 | only mappings
          a: !secret b                 | 1 | tag
          a: !secret {b: 1}            | 1 | tag
          a:\\n\tsecret: 1             | 2 | a tab
          a: 1\\nb: secret: 1          | 2 | needs quotes
          a: 1\\nb: @secret            | 2 | needs quotes
          a: 1\\nb: "secret            | 2 | ends too early
          a: "\\secret"                | 1 | backslash
          a: 1\\n? [secret]\\n: 1      | 2 | a key is a list
          a: !!binary secret!          | 1 | not valid YAML
          a: !!float secret            | 1 | not valid YAML
          `# secret`                   | 1 | is empty
          """)
  void aFaultIsOneIssueThatQuotesNothing(String yaml, int line, String cause) {
    List<Issue> issues = Primitives.any().parse(yaml(yaml)).issues();
    assertThat(brief(issues)).containsExactly("syntax");
    assertThat(issues.get(0).toString())
        .contains(cause, "line " + line + ",")
        .doesNotContain("secret");
  }

  @Test
  void issuesHaveTheLineWhereTheValueIsWritten() {
    String text = "- &a\n  host: a\n  port: 0\n- <<: *a\n  note: 1\n  note: x\n";
    assertThat(SERVER.list().parse(yaml(text)).issues())
        .map(issue -> issue.path() + " " + issue.code() + " " + issue.location().orElseThrow())
        .containsExactly(
            "[0].port too_small line 3, column 9",
            "[1].port too_small line 3, column 9",
            "[1].note invalid_type line 5, column 9",
            "[1].note duplicate line 6, column 9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0644", "+0644", "!!int 0644"})
  void aNumberThatMayBeOctalIsRefusedWithBothMeanings(String text) {
    Options coercing = Options.defaults().withCoercion(true);
    for (Class<?> type : List.of(int.class, long.class, double.class, BigDecimal.class)) {
      assertThat(Parser.forType(type).parse(yaml(text), coercing).issues())
          .singleElement()
          .extracting(Issue::message)
          .asString()
          .contains("420 (octal)", "644 (decimal)");
    }
    assertThat(
            Primitives.int32()
                .parse(yaml(text), coercing.withEcho(Echo.NONE))
                .issues()
                .get(0)
                .message())
        .contains("octal")
        .doesNotContain("420", "644");
  }

  @Parseable
  record Modes(Optional<Map<Integer, String>> numbers, Optional<Map<String, String>> texts) {}

  @Test
  void aKeyThatMayBeOctalIsRefusedAsANumberAndKeptAsText() {
    Parser<Modes> parser = Parser.forType(Modes.class);
    for (String text : List.of("numbers: {0644: a}", "x: &x {0644: a}\nnumbers: {<<: *x}")) {
      for (boolean coerces : List.of(true, false)) {
        assertThat(parser.parse(yaml(text), Options.defaults().withCoercion(coerces)).issues())
            .singleElement()
            .asString()
            .contains("numbers", "420 (octal)", "644 (decimal)");
      }
    }
    assertThat(parser.parse(yaml("numbers: {'0644': a, 007: b}\ntexts: {0644: c}")).orElseThrow())
        .isEqualTo(
            new Modes(Optional.of(Map.of(644, "a", 7, "b")), Optional.of(Map.of("0644", "c"))));
  }

  @Test
  void aLeadingZeroWithOneMeaningIsCoerced() {
    Options coercing = Options.defaults().withCoercion(true);
    assertThat(
            Primitives.int32()
                .list()
                .parse(yaml("[007, 089, '0644', 0o644]"), coercing)
                .orElseThrow())
        .containsExactly(7, 89, 644, 420);
    assertThat(Primitives.string().list().parse(yaml("[&a 0644, *a]")).orElseThrow())
        .containsExactly("0644", "0644");
  }

  @Test
  void coercionKeepsANumberAsWritten() {
    Options coercing = Options.defaults().withCoercion(true);
    assertThat(Primitives.string().list().parse(yaml("[1.10, 007, -0]"), coercing).orElseThrow())
        .containsExactly("1.10", "007", "-0");
    assertThat(Primitives.decimal().parse(yaml("0.10000000000000000010")).orElseThrow())
        .isEqualTo(new BigDecimal("0.10000000000000000010"));
  }

  @ParameterizedTest
  @ValueSource(strings = {".inf", "-.inf", ".nan"})
  void onlyFiniteNumbersAreNumbers(String text) {
    assertThat(brief(Primitives.float64().parse(yaml(text)).issues()))
        .containsExactly("invalid_format");
  }

  @Test
  void readsBinary() {
    assertThat(Parser.forType(byte[].class).parse(yaml("!!binary |\n  AQID\n")).orElseThrow())
        .containsExactly(1, 2, 3);
  }

  @Test
  void readsSeveralDocumentsAsAList() {
    String text = "---\n{host: a, port: 1}\n---\n---\n{host: b, port: %s}\n---\n";
    assertThat(SERVER.list().parse(JacksonInput.documents(YAML, text.replace("%s", "2"))))
        .isEqualTo(Result.ok(List.of(server("a", 1), server("b", 2))));
    assertThat(
            brief(
                SERVER
                    .list()
                    .parse(JacksonInput.documents(YAML, text.replace("%s", "0")))
                    .issues()))
        .containsExactly("[1].port too_small");
    assertThat(
            Primitives.any().parse(JacksonInput.documents(YAML, "&a x\n---\n*a")).issues().pretty())
        .contains("no anchor");
  }

  @Test
  void aliasesCountAsTheirExpansion() {
    StringBuilder text = new StringBuilder("host: a\nport: 1\na0: &a0 [x, x]\n");
    for (int i = 1; i < 60; i++) {
      text.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
    }
    assertThat(SERVER.parse(yaml(text.toString())).issues())
        .singleElement()
        .satisfies(issue -> assertThat(issue.params()).containsEntry("limit", "bytes"));
    Options shallow = Options.defaults().withMaxDepth(3);
    assertThat(Primitives.any().parse(yaml("[&a [[1]], [*a]]"), shallow).issues())
        .map(Issue::code)
        .containsExactly("limit");
  }

  @Test
  void readsPastSnakeYamlsOwnLimitOnSize() {
    String text = "x".repeat(4 << 20);
    assertThat(Primitives.string().parse(yaml(text)).orElseThrow().length())
        .isEqualTo(text.length());
  }

  @Test
  void keepsTheMappersFeatures() {
    YAMLMapper lenient =
        YAMLMapper.builder().enable(YAMLReadFeature.EMPTY_DOCUMENT_AS_EMPTY_OBJECT).build();
    assertThat(Primitives.any().parse(JacksonInput.of(lenient, "# nothing")))
        .isEqualTo(Result.ok(Map.of()));
  }

  @Test
  void anAliasInTheUsersOwnParserIsRefusedNotMisread() {
    try (JsonParser parser = YAML.createParser("note: &a b\nhost: *a\nport: 1")) {
      assertThat(SERVER.parse(JacksonInput.of(parser)).issues().pretty())
          .contains("alias", "line 2");
    }
  }
}
