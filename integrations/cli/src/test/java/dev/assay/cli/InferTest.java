package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InferTest {
  private static final Path MANUAL = Path.of("src/test/resources/manual");

  private static final List<String> KEYS =
      List.of(
          "",
          " ",
          "_",
          "class",
          "null",
          "hashCode",
          "toString",
          "record",
          "yield",
          "1st",
          "2",
          "a-b",
          "a_b",
          "aB",
          "AB",
          "a_b_c",
          "a b",
          "a.b",
          "x_1",
          "URLs",
          "HTTPServer",
          "$ref",
          "$L",
          "@type",
          "größe",
          "名前",
          "İ",
          "😀",
          "𝒳",
          "\u0301",
          "\uD800",
          "a\"b",
          "a\\",
          "\\u000a",
          "a\nb",
          "\0",
          "\u00A0",
          "\u202E",
          "*/",
          "java",
          "dev",
          "string",
          "list",
          "lists",
          "optional",
          "email",
          "name",
          "parser",
          "parsers",
          "override",
          "local_date",
          "others",
          "in",
          "k".repeat(70_000));

  private static final List<String> VALUES =
      List.of(
          "null",
          "true",
          "1",
          "1.5",
          "1e400",
          "99999999999999999999",
          "\"\"",
          "\"x\"",
          "\"2024-01-31\"",
          "\"2024-02-30\"",
          "\"a@example.com\"",
          "\"2024-01-31T09:30:00Z\"",
          "\"09:30\"",
          "[]",
          "{}");

  @TempDir Path folder;

  private static String infer(String lines) {
    Run run = Run.of(lines.replace('\'', '"'), "infer", "-", "--format=jsonl");
    assertThat(run.err()).isEmpty();
    return run.out().replaceAll("\\s+", " ");
  }

  @Test
  void theRecordOfTheManualChecksAFileAsShown() throws IOException {
    String record = MANUAL.resolve("Order.java").toString();
    String processor = "dev.assay.processor.AssayProcessor";
    var javac = ToolProvider.getSystemJavaCompiler();
    assertThat(
            javac.run(null, null, null, "-d", folder.toString(), "-processor", processor, record))
        .isZero();

    String good = Files.readString(MANUAL.resolve("orders.jsonl"));
    String bad =
        good.lines()
            .findFirst()
            .orElseThrow()
            .replace("al@", "")
            .replace(", \"unit_price\": 9.5", "}, {\"sku\": \"B-2\"");
    Path file = Files.writeString(folder.resolve("orders.jsonl"), good + bad);
    Run run = Run.of("", "check", "-cp", folder.toString(), "com.example.Order", file.toString());
    assertThat(Files.readString(Path.of("../../docs/integrations/cli.md")))
        .containsIgnoringNewLines(run.out().replace(file.toString(), "orders.jsonl") + "```");
    assertThat(run.code()).isEqualTo(1);
  }

  @Test
  void writesTheRecordOfTheManual() throws IOException {
    Run run =
        Run.of("", "infer", "--package=com.example", MANUAL.resolve("orders.jsonl").toString());
    assertThat(run.out())
        .isEqualToNormalizingNewlines(Files.readString(MANUAL.resolve("Order.java")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 | 2 | long
          1 | 2.5 | BigDecimal
          1 | 99999999999999999999 | BigInteger
          1 | null | Optional<Long>
          1 | 'x' | Object
          null | null | Optional<Object>
          [] | [true, null] | List<Optional<Boolean>>
          {} | {'17': 1} | Map<String, Long>
          '2024-01-31' | '2024-02-29' | LocalDate
          '2024-01-31' | '2024-02-30' | String
          '2024-01-31T09:30:00Z' | '2024-01-31T09:30:00Z' | Instant
          '2024-01-31T09:30:00Z' | '2024-01-31T09:30:00+01:00' | OffsetDateTime
          '2024-01-31T09:30:00' | '2024-01-31 09:30' | LocalDateTime
          'a@example.com' | 'b@example.com' | @Email String
          'a@example.com' | '' | String
          """)
  void takesTheNarrowestTypeThatHoldsEveryValue(String first, String second, String type) {
    assertThat(infer("{'a':" + first + "}\n{'a':" + second + "}"))
        .containsPattern("Sample\\( ?\\Q" + type + " a\\E");
  }

  @ParameterizedTest
  @CsvSource({
    "unit_price,SNAKE_CASE",
    "unit-price,KEBAB_CASE",
    "UNIT_PRICE,SCREAMING_SNAKE_CASE",
    "UnitPrice,PASCAL_CASE"
  })
  void findsTheNaming(String key, String naming) {
    assertThat(infer("{'" + key + "':1}"))
        .contains("Naming." + naming, "long unitPrice")
        .doesNotContain("@Name");
  }

  @Test
  void aBadSampleGivesNoRecord() {
    for (String sample : List.of("{\"a\":1,}", "{\"a\":1,\"a\":2}", "[{}, 1]", "[]", "")) {
      Run run = Run.of(sample, "infer", "-", "--format=json");
      assertThat(run.code()).as(sample).isEqualTo(1);
      assertThat(run.out()).isEmpty();
      assertThat(run.err()).isNotEmpty();
    }
  }

  @Test
  void refusesBadNamesAndNeverOverwrites() throws IOException {
    Path file = Files.writeString(folder.resolve("Sample.java"), "mine");
    for (String option :
        List.of("--name=class", "--name=../A", "--package=a..b", "--directory=" + folder)) {
      assertThat(Run.of("{}", "infer", "-", "--format=json", option).code())
          .as(option)
          .isEqualTo(2);
    }
    assertThat(file).hasContent("mine");
  }

  @Test
  void recordsCompileAndParseTheirSamples() throws IOException {
    Map<String, String> samples = new LinkedHashMap<>();
    samples.put("Order", Files.readString(MANUAL.resolve("orders.jsonl")));
    samples.put("Keys", object(KEYS.stream(), "1"));
    samples.put("Types", object(KEYS.stream(), "{\"a\":[\"x\"]}"));
    samples.put("Wide", object(IntStream.range(0, 300).mapToObj(i -> "k" + i), "1"));
    samples.put("Deep", "{\"a\":[".repeat(20) + "]}".repeat(20));
    samples.put("Empty", "{}");
    Random random = new Random(1);
    for (int i = 0; i < 8; i++) {
      long shape = random.nextLong();
      samples.put(
          "Random" + i,
          IntStream.range(0, 3)
              .mapToObj(line -> object(new Random(shape), random, 3))
              .collect(Collectors.joining("\n")));
    }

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
    samples.forEach(
        (name, lines) -> {
          Run run =
              Run.of(
                  lines,
                  "infer",
                  "-",
                  "--format=jsonl",
                  "-n",
                  name,
                  "-p",
                  "made",
                  "-d",
                  folder.toString());
          assertThat(run.err()).as(name).isEmpty();
          javac.add(run.out().strip());
        });
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, javac.toArray(String[]::new));
    assertThat(status).as(log.toString(UTF_8)).isZero();

    samples.forEach(
        (name, lines) -> {
          Run run =
              Run.of(
                  lines, "check", "-cp", folder.toString(), "made." + name, "-", "--format=jsonl");
          assertThat(run.out() + run.err())
              .as(name)
              .endsWith(lines.lines().count() + " valid, 0 invalid\n");
        });
    // Every key reached a component of its type, so other values are refused.
    Run wrong =
        Run.of(
            object(KEYS.stream(), "true"),
            "check",
            "-cp",
            folder.toString(),
            "made.Keys",
            "-",
            "--format=json",
            "--show=100");
    assertThat(wrong.out().lines().filter(line -> line.contains("expected integer")))
        .hasSameSizeAs(KEYS);
  }

  /** The first source gives the shape that lines share, the second how they differ. */
  private static String object(Random shape, Random noise, int depth) {
    Map<String, String> members = new LinkedHashMap<>();
    for (int i = 0; i < 4; i++) {
      String key = KEYS.get(shape.nextInt(KEYS.size()));
      String value = value(shape, noise, depth);
      if (noise.nextInt(6) > 0) {
        members.put(key, quoted(key) + ":" + value);
      }
    }
    return "{" + String.join(",", members.values()) + "}";
  }

  private static String value(Random shape, Random noise, int depth) {
    String value =
        switch (depth == 0 ? 0 : shape.nextInt(4)) {
          case 1 -> object(shape, noise, depth - 1);
          case 2 -> "[" + value(shape, noise, depth - 1) + "]";
          default -> VALUES.get(shape.nextInt(VALUES.size()));
        };
    return noise.nextInt(8) > 0 ? value : VALUES.get(noise.nextInt(VALUES.size()));
  }

  private static String object(Stream<String> keys, String value) {
    return keys.map(key -> quoted(key) + ":" + value).collect(Collectors.joining(",", "{", "}"));
  }

  private static String quoted(String key) {
    return key.chars()
        .mapToObj(c -> c == 'k' ? "k" : "\\u%04x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
