package dev.assay.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends Fixture {
  @Parseable
  record Cluster(List<Server> servers, Map<String, Integer> sizes) {
    record Server(String note, List<@Min(1) Integer> ports) {}
  }

  @Parseable
  record Modes(Map<Integer, String> modes) {}

  @Test
  void aYamlKeyThatMayBeOctalIsRefusedUnderLaterLayers() throws IOException {
    Settings settings =
        Settings.layers()
            .file(write("a.yaml", "modes: {0644: a}"))
            .env(Map.of("APP_MODES_7", "b"), "APP");
    assertThat(settings.parse(Parser.forType(Modes.class)).issues())
        .singleElement()
        .asString()
        .contains("420 (octal)", "644 (decimal)");
  }

  private Result<Config> read(String name, String text) throws IOException {
    Path file = write(name, text);
    return (name.equals(".env") ? BASE.dotenv(file, "APP") : BASE.file(file))
        .parse(CONFIG, Options.defaults().withWarnings(ignored -> {}));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      .env         | export APP_NAME = a b  # note           | a b
      .env         | APP_NAME=a#b=c                          | a#b=c
      .env         | APP_NAME=x¶APP_NAME=y                   | y
      .env         | APP_NAME="a¶b # c\\n\\"\\d" # note      | a¶b # c¶"\\d
      .env         | APP_NAME='a¶\\n ${HOST}'                | a¶\\n ${HOST}
      .env         | APP_NAME=${HOST}:${PORT:-${EMPTY:-80}}  | h:80
      .env         | APP_NAME=$HOST $$ $${HOST} \\${HOST}    | $HOST $$ ${HOST} ${HOST}
      .env         | APP_NAME="\\$${HOST}"                   | $h
      .env         | APP_NAME=${LATER}¶LATER='${HOST}'       | ${HOST}
      .env         | APP_NAME="pa$\\$word$\\${y}"            | pa$$word$${y}
      .env         | X=1¶APP_NAME=${X}¶X=2                   | 1
      .env         | HOST=${HOST}2¶APP_NAME=${HOST}          | h2
      .env         | APP_NAME=${APP_NAME:-first}             | first
      a.yaml       | name: "${HOST}"                         | h
      a.yaml       | x: &a '${HOST}'¶name: *a                | ${HOST}
      a.toml       | name = "${HOST}"                        | h
      a.toml       | name = '${HOST}'                        | ${HOST}
      a.json       | {"name": "\\u0041${HOST}"}              | Ah
      a.properties | ! x\\¶name: a\\¶  ${HOST}               | ah
      """)
  void readsAValueHoweverTheFileIsSaved(String name, String text, String expected)
      throws IOException {
    for (String saved :
        List.of(text.replace("¶", "\n"), "\uFEFF" + text.replace("¶", "\r\n") + "\r\n")) {
      assertThat(read(name, saved).orElseThrow().name()).contains(expected.replace("¶", "\n"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      .env         | A=1¶APP_NAME: x              | not NAME=value or a comment [.env, line 2]
      .env         | APP_NAME="x¶A=1              | never closed [.env, line 1]
      .env         | APP_NAME="x¶A="1"            | text after a closing quote [.env, line 1]
      .env         | APP_NAME=“x”                 | typographic quote
      .env         | APP_NAME=${A}¶A=${B}¶B=${A}  | name has a cycle of references
      .env         | APP_NAME=${APP_NAME}         | name has a cycle of references
      .env         | APP_NAME=${NONE}             | the variable NONE, which is not set [APP_NAME in .env, line 1]
      .env         | APP_DB_PASSWORD=a${hunter2}  | the variable ***,
      a.yaml       | name: ${HOST:x}              | malformed reference; write ${NAME}, ${NAME:-default}
      a.yaml       | port: ${HOST}                | [a.yaml, line 1, from HOST]
      a.yaml       | port: 1¶port: 2              | port is given twice
      a.yaml       | port: 1¶---¶port: 2          | more than one document [a.yaml, line 3
      a.yaml       | - 1                          | must hold keys and values
      a.yaml       | db:¶ a: 1¶  b: 2             | [a.yaml, line 3
      a.json       | {"port": 1,¶}                | [a.json, line
      a.toml       | port =                       | [a.toml
      a.properties | ¶name=C:\\users              | malformed Unicode escape; write a backslash as two [a.properties, line 2]
      """)
  void aFaultIsOneIssueThatNamesItsCause(String name, String text, String expected)
      throws IOException {
    Issues issues = read(name, text.replace("¶", "\n")).issues();
    assertThat(issues).hasSize(1);
    assertThat(withoutFolder(issues.pretty())).contains(expected);
  }

  @Test
  void expandedTextIsCoercedAndABrokenReferenceMattersOnlyIfItWins() throws IOException {
    Path file =
        write("a.yaml", "port: ${PORT:-81}\nhosts: ${HOST},b\nname: ${NONE}\nverbose: ${EMPTY}");
    assertThat(BASE.file(file).arguments("--name=x").parse(CONFIG).orElseThrow())
        .extracting(Config::port, Config::hosts)
        .containsExactly(81, List.of("h", "b"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# nothing\n", "---\n", "db:\n  # url: x\nlimits:\n"})
  void anEmptyFileOrSectionSetsNothing(String text) throws IOException {
    assertThat(read("a.yaml", text)).isEqualTo(BASE.parse(CONFIG));
  }

  @Test
  void tomlValuesHaveTheirLines() throws IOException {
    String text =
        """
        sizes = { "a.b" = 1, c = "x" } # [not] a = table
        [[servers]]
        note = '''
        ports = [0]
        '''
        ports = [1]
        [[servers]]
        note = "a \\" # b"
        ports = [
          1, # one
          0,
        ]
        [[servers]]
        ports = [1.5]
        """;
    assertThat(
            issues(
                Settings.layers().file(write("a.toml", text)).parse(Parser.forType(Cluster.class))))
        .containsExactly(
            "sizes.c invalid_type [a.toml, line 1]",
            "servers[1].ports[1] too_small [a.toml, line 11]",
            "servers[2].ports[0] invalid_type [a.toml, line 14]",
            "servers[2].note required [a.toml, line 14]");
  }

  @Test
  void encodingsAreReadByTheirMarkOrRefused() throws IOException {
    Path file = folder.resolve(".env");
    Files.writeString(file, "\uFEFFAPP_NAME=Zoë", StandardCharsets.UTF_16LE);
    assertThat(BASE.dotenv(file, "APP").parse(CONFIG).orElseThrow().name()).contains("Zoë");
    Files.writeString(file, "\nAPP_NAME=Zoë x", StandardCharsets.ISO_8859_1);
    assertThat(issues(BASE.dotenv(file, "APP").parse(CONFIG)))
        .containsExactly("syntax [.env, line 2]");
  }

  @Test
  void aMissingFileIsAnIssueAndAnUnknownFormatABug() {
    assertThat(issues(BASE.file(folder.resolve("a.yaml")).parse(CONFIG)))
        .containsExactly("required [a.yaml]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BASE.file(Path.of(".env")))
        .withMessageContaining("dotenv");
  }

  @Test
  void sizeAndExpansionAreLimited() throws IOException {
    StringBuilder doubling = new StringBuilder("APP_NAME=${V60}\nV0=x\n");
    IntStream.range(0, 60)
        .forEach(i -> doubling.append("V%d=${V%d}${V%d}\n".formatted(i + 1, i, i)));
    assertThat(issues(read(".env", doubling.toString())))
        .containsExactly("name limit [APP_NAME in .env, line 1]");
    assertThat(issues(read(".env", "APP_NAME=" + "${A:-".repeat(5000) + "}".repeat(5000))))
        .singleElement()
        .asString()
        .startsWith("name limit");
    assertThat(
            issues(
                BASE.file(write("a.json", " ".repeat(101)))
                    .parse(CONFIG, Options.defaults().withMaxBytes(100))))
        .containsExactly("limit [a.json]");
  }

  @ParameterizedTest
  @ValueSource(strings = {".env", "a.properties", "a.yaml", "a.toml", "a.json"})
  void noTextThrows(String name) throws IOException {
    String[] pieces = {
      "APP_NAME=",
      "name = ",
      "name: ",
      "\"name\":",
      "${",
      "HOST",
      "}",
      "{",
      "[",
      "]",
      ":-",
      "\"",
      "'",
      "\\",
      "\n",
      "\r",
      "#",
      " ",
      "db",
      ".",
      "1",
      "😀",
      ","
    };
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      String text =
          random
              .ints(random.nextInt(8), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(Collectors.joining());
      assertThat(read(name, text).issues())
          .as(text)
          .allMatch(issue -> issue.location().isPresent());
    }
  }
}
