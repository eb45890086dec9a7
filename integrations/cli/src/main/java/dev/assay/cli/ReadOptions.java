package dev.assay.cli;

import dev.assay.Echo;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.csv.Csv;
import dev.assay.csv.DateOrder;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code check} reads values. */
final class ReadOptions {
  private static final Map<String, String> FLAGS =
      Map.of(
          "Options.withNumberLocale", "--number-locale",
          "Csv.withDateOrder", "--date-order",
          "Csv.withCharset", "--charset",
          "Csv.withSeparator", "--separator",
          "Csv.withHeaderRow", "--header-row",
          "Csv.withRaggedRows", "--ragged-rows");

  @Option(
      names = "--echo",
      paramLabel = "WHAT",
      description = "What issues repeat of the input: none, numbers (the default) or all.")
  Echo echo = Echo.NUMBERS;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "The size of the largest record. Default: 16 MiB.")
  long maxBytes = Options.defaults().maxBytes();

  @Option(
      names = "--number-locale",
      paramLabel = "TAG",
      description = "How numbers in text are written, such as de-DE for 1.234,56.")
  @Nullable Locale numberLocale;

  @Option(names = "--coerce", description = "JSON: take \"42\" for 42, and the like.")
  boolean coerce;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "CSV: day-first or month-first, for dates such as 01/02/2024.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "CSV: the encoding, such as windows-1250.")
  @Nullable Charset charset;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "CSV: the character between cells, or 'tab'.")
  @Nullable Character separator;

  @Option(
      names = "--header-row",
      paramLabel = "N",
      description = "CSV: the header's row, counted from 1.")
  @Nullable Integer headerRow;

  @Option(
      names = "--ragged-rows",
      description = "CSV: let rows end early, or go on with empty cells.")
  boolean raggedRows;

  Options options() {
    if (maxBytes < 1) {
      throw new Trouble("--max-bytes must be at least 1");
    }
    Options options = Options.defaults().withEcho(echo).withMaxBytes(maxBytes).withCoercion(coerce);
    return numberLocale == null ? options : options.withNumberLocale(numberLocale);
  }

  <T> Csv<T> csv(Parser<T> parser) {
    try {
      Csv<T> csv = Csv.of(parser).withOptions(options()).withRaggedRows(raggedRows);
      csv = dateOrder == null ? csv : csv.withDateOrder(dateOrder);
      csv = charset == null ? csv : csv.withCharset(charset);
      csv = separator == null ? csv : csv.withSeparator(separator);
      return headerRow == null ? csv : csv.withHeaderRow(headerRow);
    } catch (IllegalArgumentException e) {
      throw new Trouble(String.valueOf(e.getMessage()));
    }
  }

  boolean hasCsvOptions() {
    return dateOrder != null
        || charset != null
        || separator != null
        || headerRow != null
        || raggedRows;
  }

  /** Returns the issue with this command's flag where it names a method. */
  static Issue withFlag(Issue issue) {
    String flag = FLAGS.get(String.valueOf(issue.params().get("option")));
    return flag == null ? issue : issue.withParam("option", flag);
  }
}
