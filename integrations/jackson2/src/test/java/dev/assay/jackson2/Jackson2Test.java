package dev.assay.jackson2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.annotations.Hostname;
import dev.assay.annotations.Matches;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The logic is shared with Jackson 3 and tested there. This tests what Jackson 2 adds to it. */
class Jackson2Test {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final ObjectMapper MAPPER = new ObjectMapper().findAndRegisterModules();

  @Parseable
  record Server(@Hostname String host, @Min(1) int port) {}

  @Parseable(shape = Shape.VALUE)
  record Sku(@Matches("[A-Z]{3}") String value) {}

  record Cluster(List<Server> servers, Map<Sku, Integer> stock, Result<Server> spare) {}

  record Unwrapped(@JsonUnwrapped Server server) {}

  @Test
  void yamlIssuesHaveTheirLine() {
    Input yaml = JacksonInput.of(YAML, "host: a.example\nport: 0");
    assertThat(Parsers.parse(Server.class, yaml).issues().pretty())
        .contains("port must be at least 1, got 0 [line 2, column 7]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [no, on, 010, 1_000, 2024-01-02] | ["no", "on", "010", "1_000", "2024-01-02"]
      [~, True, 0x1F, 1.10, -7, 1e3]   | [null, true, 31, 1.10, -7, 1e3]
      ["1", "true", !!str 2]           | ["1", "true", "2"]
      [&a {x: 1, y: 2}, {<<: *a, y: 3}] | [{"x": 1, "y": 2}, {"x": 1, "y": 3}]
      [&n 5, *n]                       | [5, 5]
      """)
  void yamlIsReadAsUnderJackson3(String yaml, String json) {
    assertThat(Primitives.any().parse(JacksonInput.of(YAML, yaml)).orElseThrow())
        .isEqualTo(Primitives.any().parse(Input.json(json)).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: [hunter2",
        "a: *hunter2",
        "a: !env hunter2",
        "a: 1\n---\nb: hunter2",
        "\thunter2: 1",
        "a: !!float hunter2",
        "? [hunter2]\n: 1"
      })
  void malformedYamlIsOneIssueThatRepeatsNothing(String yaml) {
    Issues issues = Primitives.any().parse(JacksonInput.of(YAML, yaml)).issues();
    assertThat(issues).extracting(Issue::code).containsExactly(Issue.SYNTAX);
    assertThat(issues.pretty()).contains("line").doesNotContain("hunter2");
  }

  @Test
  void limitsAreIssues() {
    assertThat(Primitives.any().parse(JacksonInput.of(YAML, "[".repeat(200))).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.LIMIT);
    assertThat(Primitives.any().parse(JacksonInput.of(MAPPER, "9".repeat(2000))).issues())
        .extracting(Issue::code)
        .containsExactly(Issue.LIMIT);
  }

  @Test
  void otherSourcesAreRead() throws IOException {
    Server server = new Server("a.example", 1);
    CBORMapper cbor = new CBORMapper();
    assertThat(Parsers.parse(Server.class, JacksonInput.of(cbor, cbor.writeValueAsBytes(server))))
        .isEqualTo(Result.ok(server));
    assertThat(Parsers.parse(Server.class, JacksonInput.of(MAPPER.<JsonNode>valueToTree(server))))
        .isEqualTo(Result.ok(server));
    assertThat(
            Primitives.int32()
                .list()
                .parse(JacksonInput.documents(YAML, "1\n---\n2\n---"))
                .orElseThrow())
        .containsExactly(1, 2);
  }

  @Test
  void aFailingStreamIsNoIssue() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("gone");
          }

          @Override
          public int read(byte[] into, int from, int length) throws IOException {
            return read();
          }
        };
    assertThatThrownBy(() -> Primitives.any().parse(JacksonInput.of(YAML, broken)))
        .isInstanceOf(UncheckedIOException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"servers": [{"host": "a.example", "port": 0}]} | servers[0].port
      {"stock": {"abc": 1}}                           | stock.abc
      """)
  void theModuleThrowsIssuesWithPathsFromTheRoot(String json, String path) {
    assertThatThrownBy(() -> MAPPER.readValue(json, Cluster.class))
        .isInstanceOfSatisfying(
            InvalidValueException.class,
            e -> assertThat(e.issues().get(0).path()).hasToString(path));
  }

  @Test
  void aResultKeepsItsIssuesAndTheyCanBeWritten() throws IOException {
    Cluster cluster = MAPPER.readValue("{\"spare\": {\"port\": 1}}", Cluster.class);
    assertThat(MAPPER.writeValueAsString(cluster.spare().issues()))
        .contains("\"code\":\"required\"");
  }

  @Test
  void unwrappingIsRefused() {
    assertThatThrownBy(() -> MAPPER.readValue("{}", Unwrapped.class))
        .isInstanceOf(InvalidDefinitionException.class)
        .hasMessageContaining("@Flatten");
  }
}
