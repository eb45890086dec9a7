package dev.assay.jackson;

import static dev.assay.jackson.Model.brief;
import static dev.assay.jackson.Model.server;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.jackson.Model.Server;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.toml.TomlMapper;
import tools.jackson.dataformat.toml.TomlReadFeature;
import tools.jackson.dataformat.yaml.YAMLMapper;

class FormatsTest {
  private static final Parser<Server> SERVER = Parser.forType(Server.class);
  private static final Map<String, ObjectMapper> MAPPERS =
      Map.of(
          "JSON", new JsonMapper(),
          "YAML", new YAMLMapper(),
          "TOML", new TomlMapper(),
          "CBOR", new CBORMapper());

  @Parseable
  record Times(Instant at, LocalDateTime local, LocalDate day, LocalTime time, BigDecimal price) {}

  @Parseable
  record Names(Map<Integer, String> n) {}

  private static <T> Result<T> cbor(Parser<T> parser, String hex) {
    return parser.parse(JacksonInput.of(MAPPERS.get("CBOR"), HexFormat.of().parseHex(hex)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"JSON", "YAML", "TOML"})
  void readsEveryUnicodeEncodingAndRefusesOthers(String format) {
    ObjectMapper mapper = MAPPERS.get(format);
    String text = mapper.writeValueAsString(Map.of("host", "a", "port", 1, "note", "café"));
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        byte[] bytes = (mark + text).replace("\n", "\r\n").getBytes(Charset.forName(charset));
        assertThat(SERVER.parse(JacksonInput.of(mapper, bytes)))
            .as(charset)
            .isEqualTo(Result.ok(new Server("a", 1, Optional.of("café"))));
      }
    }
    assertThat(SERVER.parse(JacksonInput.of(mapper, text.getBytes(ISO_8859_1))).issues().pretty())
        .contains("save it as UTF-8", "line ");
    assertThat(brief(SERVER.parse(JacksonInput.of(mapper, text.replace('é', '\uD800'))).issues()))
        .containsExactly("syntax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JSON", "YAML", "TOML", "CBOR"})
  void damagedDocumentsNeverThrowOrLeak(String format) {
    ObjectMapper mapper = MAPPERS.get(format);
    Map<String, Object> tree = new TreeMap<>();
    tree.putAll(
        Map.of(
            "host",
            "a",
            "port",
            1,
            "note",
            "secret",
            "z",
            List.of(1.5, true, Map.of("k", -70000))));
    byte[] valid = mapper.writeValueAsBytes(tree);
    assertThat(SERVER.parse(JacksonInput.of(mapper, valid)).map(Server::host))
        .isEqualTo(Result.ok("a"));
    byte[] signs = "\"'\\[]{}:,=&*!<|>%#-+._0xeuU\n\t ".getBytes(ISO_8859_1);
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = valid.clone();
      for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            format.equals("CBOR") ? (byte) random.nextInt() : signs[random.nextInt(signs.length)];
      }
      for (Issue issue : SERVER.parse(JacksonInput.of(mapper, bytes)).issues()) {
        assertThat(issue.message()).doesNotContain("secret");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          JSON | {"a": secret}            | 1 | expected a value
          JSON | {\\n// secret\\n}        | 2 | comments are not allowed
          JSON | {"secret": 1,\\n}        | 2 | a trailing comma
          JSON | ["secret"                | 1 | ends too early
          JSON | {}\\n"secret"            | 2 | more than one document
          JSON | ``                       | 1 | is empty
          TOML | a = 1\\nb = secret       | 2 | needs straight quotes
          TOML | secret = 1\\nsecret = 2  | 2 | given twice
          TOML | [secret]\\n[secret]      | 2 | defined twice
          TOML | a = "secret\\nb = 1      | 1 | ends too early
          TOML | a = "\\secret"           | 1 | backslash
          YAML | a: "\\UFFFFFFFF secret"  | 1 | not valid YAML
          YAML | a: "\\U00FFFFFF secret"  | 1 | not valid YAML
          """)
  void aFaultIsOneIssueThatQuotesNothing(String format, String text, int line, String cause) {
    List<Issue> issues =
        SERVER.parse(JacksonInput.of(MAPPERS.get(format), text.replace("\\n", "\n"))).issues();
    assertThat(brief(issues)).containsExactly("syntax");
    assertThat(issues.get(0).toString()).contains(cause, "line " + line).doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsTomlDatesHoweverTheMapperDoes(boolean javaTime) {
    var mapper = TomlMapper.builder().configure(TomlReadFeature.PARSE_JAVA_TIME, javaTime).build();
    String text =
        """
        at = 2024-05-01 10:00:00+02:00
        local = 2024-05-01T10:00:00
        day = 2024-05-01
        time = 10:00:00.5
        price = 1_000.50
        """;
    assertThat(Parser.forType(Times.class).parse(JacksonInput.of(mapper, text)).orElseThrow())
        .isEqualTo(
            new Times(
                Instant.parse("2024-05-01T08:00:00Z"),
                LocalDateTime.parse("2024-05-01T10:00"),
                LocalDate.parse("2024-05-01"),
                LocalTime.parse("10:00:00.5"),
                new BigDecimal("1000.50")));
  }

  @ParameterizedTest
  @CsvSource({"JSON, '{\"a\":_1}'", "YAML, 'a:_1\nb: 2'", "TOML, 'a =_1'"})
  void namesTheMarksOfPastedText(String format, String text) {
    ObjectMapper mapper = MAPPERS.get(format);
    assertThat(SERVER.parse(JacksonInput.of(mapper, text.replace('_', '\u00A0'))).issues().pretty())
        .contains("no-break space at line 1");
    String fenced = "```\n" + text.replace('_', ' ') + "\n```";
    assertThat(SERVER.parse(JacksonInput.of(mapper, fenced)).issues().pretty())
        .contains("code fence");
  }

  @Test
  void tomlValuesHaveNoLocation() {
    ObjectMapper toml = MAPPERS.get("TOML");
    assertThat(SERVER.parse(JacksonInput.of(toml, "host = 'a'\nport = 0x10")))
        .isEqualTo(Result.ok(server("a", 16)));
    assertThat(
            SERVER.parse(JacksonInput.of(toml, "host = 'a'\nport = 0")).issues().get(0).location())
        .isEmpty();
  }

  @Test
  void readsCborBytesAndNumbers() {
    assertThat(cbor(Parser.forType(byte[].class), "430102ff").orElseThrow())
        .containsExactly(1, 2, -1);
    assertThat(brief(cbor(Primitives.string(), "4161").issues())).containsExactly("invalid_type");
    assertThat(cbor(Primitives.decimal(), "c48221196ab3").orElseThrow()).isEqualTo("273.15");
    assertThat(cbor(Primitives.decimal(), "fa3dcccccd").orElseThrow()).isEqualTo("0.1");
    assertThat(cbor(Primitives.decimal(), "1bffffffffffffffff").orElseThrow())
        .isEqualTo("18446744073709551615");
    assertThat(cbor(Primitives.decimal(), "c349010000000000000000").orElseThrow())
        .isEqualTo("-18446744073709551617");
    assertThat(brief(cbor(Primitives.float64(), "f97e00").issues()))
        .containsExactly("invalid_format");
    assertThat(brief(cbor(Primitives.string(), "f7").issues())).containsExactly("required");
  }

  @Test
  void readsCborKeysThatAreNotText() {
    Parser<Names> names = Parser.forType(Names.class);
    assertThat(cbor(names, "a1616ea2016161206162").orElseThrow().n())
        .isEqualTo(Map.of(1, "a", -1, "b"));
    assertThat(brief(cbor(names, "a1616ea201616161316162").issues()))
        .containsExactly("n.1 duplicate");
    assertThat(cbor(Primitives.any(), "a21bffffffffffffffff013bffffffffffffffff02").orElseThrow())
        .isEqualTo(Map.of("18446744073709551615", 1L, "-18446744073709551616", 2L));
    assertThat(cbor(names, "a18001").issues().pretty()).contains("neither text nor an integer");
  }

  @Test
  void cborIssuesHaveTheirOffset() {
    assertThat(cbor(Primitives.int32().list(), "8201f5").issues().get(0).location())
        .contains("byte 2");
    assertThat(cbor(Primitives.any(), "5a7fffffff00").issues())
        .map(Issue::code)
        .singleElement()
        .isIn("syntax", "limit");
  }
}
