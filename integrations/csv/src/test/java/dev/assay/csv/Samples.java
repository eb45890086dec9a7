package dev.assay.csv;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A record to read, and ways to show what was read. */
final class Samples {
  @Parseable
  record Sale(
      String customerName, @Min(1) int quantity, BigDecimal price, Optional<LocalDate> day) {}

  static final Csv<Sale> SALES =
      Csv.of(Parser.forType(Sale.class))
          .withOptions(Options.defaults().withWarnings(ignored -> {}));
  static final String HEADER = "customerName,quantity,price,day\n";

  private Samples() {}

  static <T> List<Result<T>> read(Csv<T> csv, byte[] bytes) {
    return csv.parse(new ByteArrayInputStream(bytes)).toList();
  }

  static <T> List<Result<T>> read(Csv<T> csv, String text) {
    return csv.parse(new StringReader(text)).toList();
  }

  static <T> List<T> values(Csv<T> csv, String text) {
    return Result.all(read(csv, text)).orElseThrow();
  }

  /** Returns for each result "ok", or the path, code, location and option of its issues. */
  static List<String> outline(List<? extends Result<?>> results) {
    return results.stream()
        .map(
            result ->
                result.isOk()
                    ? "ok"
                    : result.issues().stream()
                        .map(Samples::outline)
                        .collect(Collectors.joining("; ")))
        .toList();
  }

  static List<String> outline(Csv<?> csv, String text) {
    return outline(read(csv, text));
  }

  private static String outline(Issue issue) {
    Object option = issue.params().getOrDefault("option", "");
    return "%s %s (%s) %s"
        .formatted(issue.path(), issue.code(), issue.location().orElseThrow(), option)
        .strip();
  }
}
