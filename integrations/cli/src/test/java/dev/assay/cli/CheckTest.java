package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Parser;
import dev.assay.annotations.Check;
import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Secret;
import dev.assay.annotations.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  @Parseable
  record Sale(
      @Min(1) int id,
      Optional<BigDecimal> price,
      Optional<LocalDate> day,
      @Secret Optional<Integer> pin,
      @Default("[]") List<@Min(0) Integer> sizes,
      @Default("{}") Map<String, Integer> stock) {
    @Check
    static boolean hasABug(int id) {
      return 1 / (id - 13) < 9;
    }
  }

  @Parseable(shape = Shape.TUPLE)
  record Point(int x, int y) {}

  @Parseable(untagged = true)
  sealed interface Place {
    record Named(String name) implements Place {}

    @Parseable(shape = Shape.TUPLE)
    record At(int x, int y) implements Place {}
  }

  @Parseable(shape = Shape.VALUE)
  record Origin(Point point) {}

  static final String SALE = Sale.class.getCanonicalName();

  @TempDir Path folder;

  private static Run check(String format, String input, String... options) {
    return Run.of(
        input,
        Stream.concat(Stream.of("check", SALE, "-", "--format", format), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void listsIssuesAndSumsThemUp() {
    Run run = check("jsonl", "{\"id\":1}\n{\"id\":0,\"sizes\":[-1,2,-3]}\n{\n", "--show", "2");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo(
            """
            -: id must be at least 1, got 0 [line 2]
            -: sizes[0] must be at least 0, got -1 [line 2]
            ... and 2 more; --show N lists more

            count  path     code
                2  sizes[]  too_small
                1  id       too_small
                1  (root)   syntax

            3 records: 1 valid, 2 invalid
            """);
  }

  @Test
  void readsEachFormatByItsExtension() throws IOException {
    Run run =
        Run.of(
            "",
            "check",
            SALE,
            file("a.json", "{\"id\":1}"),
            file("b.JSON", "\n [{\"id\":1},{\"id\":2}]"),
            file("c.ndjson", "{\"id\":1}\r\n{\"id\":2}"),
            file("d.tsv", "ID\tPrice\r\n1\t2\r\n"));
    assertThat(run).isEqualTo(new Run(0, "6 records: 6 valid, 0 invalid\n", ""));
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_16).toString();
  }

  @Test
  void anArrayIsOneValueWhereTheRecordIsATuple() {
    String point = Point.class.getName();
    assertThat(Run.of("[1,2]", "check", point, "-", "--format=json").out())
        .startsWith("1 record: 1 valid");
    assertThat(Run.of("[[1,2],[3,4]]", "check", point, "-", "--format=json-array").out())
        .startsWith("2 records: 2 valid");
  }

  @ParameterizedTest
  @ValueSource(classes = {Place.class, Origin.class})
  void anArrayIsOneValueWhereTheRecordLeadsToATuple(Class<?> type) {
    assertThat(Run.of("[1,2]", "check", type.getName(), "-", "--format=json").out())
        .startsWith("1 record: 1 valid");
  }

  @Test
  void anArrayGivenAsLinesIsOneIssue() {
    assertThat(check("jsonl", "[\r\n  {\"id\": 1}\r\n]").out())
        .contains("not JSON Lines; give --format json", "1 record:");
  }

  @Test
  void messagesNameFlagsThatSettleTheMatter() {
    String csv = "id;price;day\n1;9,50;01.02.2024\n2\n";
    assertThat(check("csv", csv).out())
        .contains(
            "--number-locale [row 2, column 2]",
            "--date-order [row 2, column 3]",
            "--ragged-rows [row 3");
    assertThat(
            check("csv", csv, "--number-locale=de-DE", "--date-order=day-first", "--ragged-rows")
                .code())
        .isZero();
    assertThat(
            check(
                    "csv",
                    "a^b\nid^price\n1^2",
                    "--separator=^",
                    "--header-row=2",
                    "--charset=latin2")
                .code())
        .isZero();
  }

  @Test
  void textIsShownOnlyOnRequestAndSecretsNever() {
    String json = "{\"id\":\"x\\u001b[2J\",\"pin\":\"hunter\"}";
    assertThat(check("json", json).out()).doesNotContain("2J");
    assertThat(check("json", json, "--echo=all").out())
        .contains("\"x\\u001b[2J\"")
        .doesNotContain("hunter");
  }

  @Test
  void passesOptionsToTheParser() {
    assertThat(check("json", "{\"id\":\"1\"}").code()).isEqualTo(1);
    assertThat(check("json", "{\"id\":\"1\"}", "--coerce").code()).isZero();
    assertThat(check("jsonl", "{\"id\":1}", "--max-bytes=3").out()).contains("limit of 3 bytes");
  }

  @Test
  void theSummaryDoesNotGrowWithTheInput() {
    String lines =
        IntStream.range(0, 1000)
            .mapToObj(i -> "{\"id\":1,\"stock\":{\"k" + i + "\":true}}\n")
            .collect(Collectors.joining());
    assertThat(check("jsonl", lines, "--show=0").out())
        .containsPattern("800  \\(other paths\\) +invalid_type")
        .hasLineCount(204);
  }

  @Test
  void progressIsShownAndWiped() throws IOException {
    StringWriter terminal = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress =
        new Progress(new PrintWriter(terminal), () -> clock.addAndGet(1_000_000_000));
    Run run = Run.of(progress, "", "check", SALE, file("a.csv", "id\n1"));
    String line = "100%  1 record: 1 valid, 0 invalid";
    assertThat(terminal).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
    assertThat(run.out()).doesNotContain("\r");
  }

  @ParameterizedTest
  @CsvSource({
    "'', Missing required subcommand",
    "check SALE, FILE",
    "check SALE none.json, cannot read none.json: no such file",
    "check SALE . --format=csv, cannot read .",
    "check SALE a.txt, give --format",
    "check SALE a.json --ragged-rows, no file is CSV",
    "check SALE a.csv --number-locale=german, language tag",
    "check SALE - --format=csv --header-row=0, counted from 1",
    "check com.example.Nothing a.json, there is no class",
    "schema -cp target/test-classes/dev/assay/cli CheckTest.Sale, name with its package",
    "schema java.lang.Thread, annotate it with @Parseable"
  })
  void troubleIsExitCodeTwoWithoutAStackTrace(String line, String message) {
    Run run = Run.of("", line.isEmpty() ? new String[0] : line.replace("SALE", SALE).split(" "));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aBugInTheRecordIsNotInvalidInput() {
    Run run = check("json", "{\"id\":13}");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("hasABug");
  }

  @Test
  void aFailedWriteIsTrouble() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    var streams =
        new Main.Streams(
            InputStream.nullInputStream(),
            new PrintWriter(closed),
            new PrintWriter(new StringWriter()),
            new Progress(null, () -> 0));
    assertThat(Main.run(streams, "schema", SALE)).isEqualTo(2);
  }

  @Test
  void printsTheSchema() {
    Parser<Sale> parser = Parser.forType(Sale.class);
    assertThat(Run.of("", "schema", SALE).out()).isEqualToIgnoringNewLines(parser.jsonSchema());
    assertThat(Run.of("", "schema", SALE, "--markdown").out())
        .isEqualToIgnoringNewLines(parser.describe());
  }
}
