package dev.assay.tests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Default;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the page on sources. */
class SourcesPageTest {
  // docs:begin search
  @Parseable
  record Search(String query, @Default("1") @Min(1) int page, List<String> tag, boolean exact) {}

  // docs:end search

  // docs:begin server
  @Parseable
  record Server(@Min(1) int port, List<String> hosts, Db db) {
    record Db(String url, @Default("10") int maxPool) {}
  }

  // docs:end server

  @Parseable
  record Price(BigDecimal amount) {}

  @Test
  void oneRecordServesEverySource() {
    // docs:begin inputs
    Parser<Search> parser = Parsers.of(Search.class);
    Result<Search> fromUrl = parser.parse(Input.form("query=lamp&tag=red&exact=on"));
    Result<Search> fromJson =
        parser.parse(Input.json("{\"query\": \"lamp\", \"tag\": [\"red\"], \"exact\": true}"));
    Result<Search> fromMap =
        parser.parse(Input.of(Map.of("query", "lamp", "tag", List.of("red"), "exact", true)));
    // docs:end inputs
    assertThat(fromUrl).isEqualTo(fromJson).isEqualTo(fromMap);
    ManualPage.at("docs/reference/sources.md").shows("search", fromUrl.orElseThrow());
  }

  @Test
  void aNumberLocale() {
    // docs:begin locale
    Options german = Options.defaults().withNumberLocale(Locale.GERMANY);
    Price price = Parsers.parse(Price.class, Input.form("amount=1.234,56"), german).orElseThrow();
    // docs:end locale
    assertThat(price.amount()).isEqualTo("1234.56");
  }

  @Test
  void aFileIsReadLineByLine(@TempDir Path folder) throws IOException {
    String good = "{\"query\": \"lamp\", \"tag\": [], \"exact\": true}\n";
    Path file =
        Files.writeString(
            folder.resolve("searches.jsonl"), good + good.replace("{", "{\"page\": 0, ") + good);
    List<Search> searches = new ArrayList<>();
    List<String> report = new ArrayList<>();
    Parser<Search> parser = Parsers.of(Search.class);
    // docs:begin lines
    try (Stream<Result<Search>> lines = parser.parseLines(Files.newInputStream(file))) {
      lines.forEach(line -> line.fold(searches::add, issues -> report.add(issues.pretty())));
    }
    // docs:end lines
    assertThat(searches).hasSize(2);
    ManualPage.at("docs/reference/sources.md").shows("lines", String.join("\n", report));
  }
}
