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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the manual. */
class ManualTest {
  // docs:begin record
  @Parseable
  record Order(@Email String email, @Min(1) int quantity, BigDecimal unitPrice, LocalDate day) {}

  // docs:end record

  @Test
  void readsAFile(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("orders.csv");
    Files.writeString(
        file,
        "Email,Quantity,Unit price,Day\nal@example.com,2,9.50,2024-01-31\nbo,0,3,2024-02-01\n");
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
    assertThat(String.join("", report).lines())
        .containsExactly(
            " * email must be a valid email address [row 3, column 1]",
            " * quantity must be at least 1, got 0 [row 3, column 2]");

    // docs:begin options
    Csv<Order> german =
        csv.withOptions(Options.defaults().withNumberLocale(Locale.GERMANY))
            .withDateOrder(DateOrder.DAY_FIRST);
    // docs:end options

    Files.writeString(file, "Email;Quantity;Unit price;Day\nal@example.com;2;9,50;31.01.2024\n");
    try (Stream<Result<Order>> rows = german.parse(file)) {
      assertThat(rows.map(Result::orElseThrow)).containsExactlyElementsOf(orders);
    }
  }
}
