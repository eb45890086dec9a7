package dev.assay.csv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Email;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the manual. */
class ManualTest {
  // docs:begin record
  @Parseable(encodable = true)
  record Order(@Email String email, @Min(1) int quantity, BigDecimal unitPrice, LocalDate day) {}

  // docs:end record

  @Test
  void readsAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("orders.csv");
    String page = Files.readString(Path.of("../../docs/integrations/csv.md")).replace("\r\n", "\n");
    List<String> shown =
        Pattern.compile("(?s)```csv\n(.*?)```")
            .matcher(page)
            .results()
            .map(block -> block.group(1))
            .toList();
    Files.writeString(file, shown.get(0));
    List<Order> orders = new ArrayList<>();
    List<String> report = new ArrayList<>();

    // docs:begin read
    Csv<Order> csv = Csv.of(Parser.forType(Order.class));
    try (Stream<Result<Order>> rows = csv.parse(file)) {
      rows.forEach(row -> row.fold(orders::add, issues -> report.add(issues.pretty())));
    }
    // docs:end read

    assertThat(orders)
        .containsExactly(
            new Order("al@example.com", 2, new BigDecimal("9.50"), LocalDate.of(2024, 1, 31)));
    assertThat(page).contains("```text\n" + report.get(0) + "\n```");

    // docs:begin options
    Csv<Order> german =
        csv.withOptions(Options.defaults().withNumberLocale(Locale.GERMANY))
            .withDateOrder(DateOrder.DAY_FIRST);
    // docs:end options

    Files.writeString(file, shown.get(1));
    try (Stream<Result<Order>> rows = csv.parse(file)) {
      assertThat(page).contains(rows.findFirst().orElseThrow().issues().pretty() + "\n```");
    }
    try (Stream<Result<Order>> rows = german.parse(file)) {
      assertThat(rows.map(Result::orElseThrow)).containsExactlyElementsOf(orders);
    }

    // docs:begin write
    CsvWriter.of(Parsers.encoder(Order.class)).write(orders.stream(), file);
    // docs:end write
    assertThat(Files.readString(file)).isEqualToNormalizingNewlines(shown.get(2));
  }
}
