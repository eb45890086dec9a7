package dev.assay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each draft has what its samples suggest, compiles, and reads those samples. */
class DraftsTest {
  /**
   * A file, the options to read it with, and parts of its draft; those after a {@code !} are
   * absent.
   */
  record Sample(String file, String content, String options, List<String> parts) {
    Sample(String file, String content, String options, String... parts) {
      this(file, content, options, List.of(parts));
    }

    String type() {
      return file.substring(0, file.indexOf('.'));
    }

    String[] command(String... start) {
      return Stream.of(
              Stream.of(start),
              Stream.of(folder.resolve(file).toString()),
              Stream.of(options.split(" ", -1)))
          .flatMap(part -> part)
          .filter(argument -> !argument.isEmpty())
          .toArray(String[]::new);
    }

    @Override
    public String toString() {
      return file;
    }
  }

  @TempDir static Path folder;

  private static String lines(int count, java.util.function.IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
  }

  static Stream<Sample> samples() {
    return Stream.of(
        new Sample(
            "Event.jsonl",
            """
            {'id': 'a', 'type': 'user.created', 'created': 1700000000, 'data': {'email': 'a@example.com'}}
            {'id': 'b', 'type': 'invoice.paid', 'created': 1700000001, 'data': {'total': 5, 'at_ms': 1700000000000}}
            """,
            "",
            "discriminator = \"type\"",
            "sealed interface Event",
            "@Name(\"user.created\") public record UserCreated(",
            "@Fallback public record Unknown( String type,",
            "@Epoch(ChronoUnit.SECONDS) Instant long created",
            "ChronoUnit.MILLIS"),
        new Sample(
            "Drawing.json",
            "{'shapes': [{'form': 'circle', 'r': 1}, {'form': 'box', 'w': 1, 'h': 2}], 'user_id': 1700000000}",
            "",
            "List<Drawing.Shape> shapes",
            "discriminator = \"form\"",
            "!Epoch"),
        new Sample(
            "Log.jsonl",
            lines(
                900,
                i ->
                    "{'id': 'x"
                        + i
                        + "', 'zone': 'z"
                        + i % 7
                        + "', 'verb': "
                        + (i % 2 == 0 ? "'get', 'key': 1}" : "'put', 'value': 2}")),
            "",
            "discriminator = \"verb\"",
            "public enum Zone",
            "!Zone2",
            "!GetZone",
            "!PutZone"),
        new Sample(
            "Ticket.jsonl",
            lines(
                12,
                i ->
                    "{'name': 'n"
                        + i
                        + "', 'size': '"
                        + "SML".charAt(i % 3)
                        + "', 'level': '"
                        + (i % 2 == 0 ? "Very high" : "unknown")
                        + "', 'status': "
                        + (i % 2 == 0 ? "'in_progress'}" : "'done', 'by_whom': 1}")),
            "",
            "!sealed",
            "String name",
            "Optional<Long> byWhom",
            "IN_PROGRESS, DONE, @Fallback UNKNOWN",
            "@Name(\"Very high\") VERY_HIGH",
            "@Fallback UNRECOGNIZED",
            "!@Fallback S"),
        new Sample(
            "Contact.json",
            "[{'name': 'Al', 'age': 1, 'mail': 'x'}, {'name': 'Bo', 'age': 2, 'phone': 'y'}]",
            "",
            "!sealed"),
        new Sample(
            "Invoice.json",
            "{'billing_address': {'city': 'a', 'zip': null}, 'shipping_address': {'zip': '1', 'city': 'b'}, 'other': {'city': 1, 'zip': 2}}",
            "",
            "Invoice.Address billingAddress, Invoice.Address shippingAddress, Invoice.Other other",
            "Optional<String> zip"),
        new Sample(
            "Comment.json",
            "{'text': 'a', 'replies': [{'text': 'b', 'replies': [{'text': 'c', 'replies': []}]}]}",
            "",
            "List<Comment> replies",
            "!Reply"),
        new Sample(
            "Chain.json",
            "{'v': {'a': 1}, 'next': {'v': null, 'next': {'v': 's', 'next': null}}}",
            "",
            "Optional<Object> v"),
        new Sample(
            "Rates.jsonl",
            lines(
                5,
                i ->
                    "{'rates': {'EUR': 1, 'USD': 1.1}, 'users': {'cus_9s6X': {'n': 1}}, 'votes': {'"
                        + "abcde".charAt(i)
                        + "': 1}, 'at': {'line_1': 1, 'line_2': 2}}"),
            "",
            "Map<String, BigDecimal> rates",
            "Map<String, Rates.User> users",
            "Map<String, Long> votes",
            "Rates.At at"),
        new Sample(
            "Policy.jsonl",
            """
            {'Action': 'get', 'Statement': {'a': 1}, 'To': 'a@example.com', 'Odd': 1}
            {'Action': ['get', 'put'], 'Statement': [{'a': 2, 'b': 3}], 'Odd': ['x']}
            {'Action': [], 'Statement': [], 'To': ['b@example.com'], 'Odd': 1}
            """,
            "",
            "@OneOrMany List<String> action",
            "@OneOrMany List<Policy.Statement>",
            "Optional<@OneOrMany List<@Email String>> to",
            "Object odd"),
        new Sample("List.jsonl", "{'a': 1}\n{'a': [1]}", "", "java.util.@OneOrMany List<Long> a"),
        new Sample(
            "Deploy.yaml",
            "kind: Job\nspec: {tries: 3}\n---\nkind: Cron\nspec:\n  when: '09:30'\n",
            "",
            "sealed interface Deploy",
            "long tries",
            "LocalTime when"),
        new Sample(
            "Sale.csv",
            """
            Sales of 2024,,,,,,,
            ,Card No.,zip,qty,price,day,paid,note
            0,7,01234,1,2.00,2024-01-31,yes,
            ,Card No.,zip,qty,price,day,paid,note
            1,x,12345,,3,31-Jan-2024,no,
            """,
            "",
            "@Name(\"Card No.\") String cardNo, String zip, Optional<Long> qty, BigDecimal price, LocalDate day, boolean paid, Optional<Object> note)"),
        new Sample("Plain.csv", "a;b;c;c\n1.250;01.02.2024;1;2\n", "", "( String a, String b)"),
        new Sample(
            "German.csv",
            "a;b\n1.250,5 €;01.02.2024\nSumme;\n",
            "--number-locale=de --date-order=day-first --amounts=currency --footer-rows=1",
            "BigDecimal a, LocalDate b"),
        new Sample("Trailing.csv", "a,b,\n1,x,\n", "", "( long a, String b)"),
        new Sample(
            "Spaced.csv",
            "id,mail\n1,a@example.com\n2, c@example.com \n",
            "",
            "String mail",
            "!@Email"),
        new Sample(
            "Login.jsonl",
            lines(
                10,
                i -> "{'api_token': 'hunter" + "ab".charAt(i % 2) + "', 'times': [1700000000]}"),
            "",
            "@Secret String apiToken",
            "!hunter",
            "ChronoUnit.SECONDS"),
        new Sample(
            "Tree.jsonl",
            "{'type': 'group', 'kids': [{'type': 'leaf', 'v': 1}, {'type': 'group', 'kids': [{'type': 'leaf', 'v': 2}]}]}\n{'type': 'leaf', 'v': 3}",
            "",
            "List<Tree> kids",
            "!Kid"),
        new Sample("Bare.csv", "1,x,2\n", "--columns=a,,b", "( long a, long b)"),
        new Sample(
            "Book.xlsx",
            "",
            "--sheet=Times",
            "LocalDate day, LocalDateTime stamp, LocalTime time"));
  }

  @BeforeAll
  static void inferAndCompile() throws IOException {
    List<String> javac =
        new ArrayList<>(
            List.of(
                "-Xlint:all,-processing",
                "-Werror",
                "-encoding",
                "UTF-8",
                "-d",
                folder.toString()));
    javac.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
    Files.copy(Path.of("../xlsx/src/test/workbooks/orders.xlsx"), folder.resolve("Book.xlsx"));
    for (Sample sample : samples().toList()) {
      if (!sample.content().isEmpty()) {
        Files.writeString(folder.resolve(sample.file()), sample.content().replace('\'', '"'));
      }
      Run run =
          Run.of(
              "",
              sample.command("infer", "-n", sample.type(), "-p", "made", "-d", folder.toString()));
      assertThat(run.code()).as(run.err()).isZero();
      javac.add(run.out().strip());
    }
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, javac.toArray(String[]::new));
    assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
  }

  private static Run check(Sample sample) {
    return Run.of("", sample.command("check", "-cp", folder.toString(), "made." + sample.type()));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theDraftFitsAndReadsItsSample(Sample sample) throws IOException {
    String source =
        Files.readString(folder.resolve("made/" + sample.type() + ".java")).replaceAll("\\s+", " ");
    for (String part : sample.parts()) {
      if (part.startsWith("!")) {
        assertThat(source).doesNotContain(part.substring(1));
      } else {
        assertThat(source).contains(part);
      }
    }
    Run run = check(sample);
    assertThat(run.err() + run.out()).matches("[1-9]\\d* records?: \\d+ valid, 0 invalid\n");
  }

  @Test
  void inferNamesTheOptionThatWouldTypeAColumn() {
    assertThat(Run.of("", "infer", folder.resolve("Plain.csv").toString()).err().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("c is left out", "[column 3]"),
            line -> assertThat(line).contains("c is left out", "[column 4]"),
            line -> assertThat(line).contains("warning: a may hold", "--number-locale"),
            line -> assertThat(line).contains("warning: b may hold", "--date-order"));
  }

  @Test
  void checkLocatesIssuesInYamlAndInWorkbooks() throws IOException {
    Files.writeString(
        folder.resolve("Deploy.yml"), "- kind: Job\n  spec:\n    tries: many\n- kind: Later\n");
    assertThat(check(new Sample("Deploy.yml", "", "")).out())
        .contains("spec.tries expected integer, got string [line 3", "1 valid, 1 invalid");
    assertThat(check(new Sample("Book.xlsx", "", "")).out())
        .contains("stamp is a required column", "[Orders!3:3]");
    assertThat(check(new Sample("Book.xlsx", "", "--max-expanded-bytes=9")).out())
        .contains("--max-expanded-bytes");
  }

  @Test
  void checkPrintsAGuessedCodePageAndReadsByPosition() throws IOException {
    Files.writeString(folder.resolve("Plain.tsv"), "\"Ayşe\tx\n", Charset.forName("windows-1254"));
    Run run = check(new Sample("Plain.tsv", "", "--no-header --plain-quotes"));
    assertThat(run.err())
        .contains("Plain.tsv: warning:", "windows-1252", "--charset [row 1, column 1]");
    assertThat(run.code()).isZero();
  }
}
