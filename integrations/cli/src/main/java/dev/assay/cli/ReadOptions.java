package dev.assay.cli;

import dev.assay.Echo;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.csv.AmountNotation;
import dev.assay.csv.Csv;
import dev.assay.csv.DateOrder;
import dev.assay.xlsx.Xlsx;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How {@code check} and {@code infer} read their files. */
final class ReadOptions {
  /** The flag for each method that an issue may name. */
  private static final Map<String, String> FLAGS =
      Map.ofEntries(
          Map.entry("Options.withNumberLocale", "--number-locale"),
          Map.entry("Csv.withDateOrder", "--date-order"),
          Map.entry("Csv.withCharset", "--charset"),
          Map.entry("Csv.withSeparator", "--separator"),
          Map.entry("Csv.withHeaderRow", "--header-row"),
          Map.entry("Csv.withRaggedRows", "--ragged-rows"),
          Map.entry("Csv.withColumns", "--columns"),
          Map.entry("Csv.withPlainQuotes", "--plain-quotes"),
          Map.entry("Csv.withAmounts", "--amounts"),
          Map.entry("Xlsx.withSheet", "--sheet"),
          Map.entry("Xlsx.withMaxExpandedBytes", "--max-expanded-bytes"));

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
      description = "Tables: day-first or month-first, for dates such as 01/02/2024.")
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
      description = "Tables: the header's row, counted from 1.")
  @Nullable Integer headerRow;

  @Option(
      names = "--ragged-rows",
      description = "CSV: let rows end early, or go on with empty cells.")
  boolean raggedRows;

  @Option(names = "--plain-quotes", description = "CSV: double quotes are text like any other.")
  boolean plainQuotes;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "NAME",
      description = "Tables without a header: the columns' names. An empty name skips one.")
  @Nullable List<String> columns;

  @Option(
      names = "--no-header",
      description = "Tables without a header: the columns are the record's components, in order.")
  boolean noHeader;

  @Option(names = "--footer-rows", paramLabel = "N", description = "Tables: skip the last N rows.")
  int footerRows;

  @Option(
      names = "--footer-after-empty-row",
      description = "Tables: the first empty row ends the data.")
  boolean footerAfterEmptyRow;

  @Option(
      names = "--amounts",
      split = ",",
      paramLabel = "NOTATION",
      description =
          "Tables: any of currency, parentheses, trailing-minus, credit-positive, debit-positive and percent.")
  List<AmountNotation> amounts = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Workbooks: the sheet. Default: the first visible one.")
  @Nullable String sheet;

  @Option(
      names = "--max-expanded-bytes",
      paramLabel = "N",
      description = "Workbooks: the largest unzipped size. Default: 1 GiB.")
  @Nullable Long maxExpandedBytes;

  private Options options() {
    if (maxBytes < 1) {
      throw new Trouble("--max-bytes must be at least 1");
    }
    Options options = Options.defaults().withEcho(echo).withMaxBytes(maxBytes).withCoercion(coerce);
    return numberLocale == null ? options : options.withNumberLocale(numberLocale);
  }

  /** Refuses options that no file would use. */
  void requireUsable(List<Format> formats) {
    boolean text = charset != null || separator != null || raggedRows || plainQuotes;
    boolean header = headerRow != null || columns != null || noHeader;
    boolean table =
        header || dateOrder != null || footerRows != 0 || footerAfterEmptyRow || !amounts.isEmpty();
    if ((text && !formats.contains(Format.CSV))
        || (table && formats.stream().noneMatch(Format::isTable))) {
      throw new Trouble("an option for CSV was given, but no file is CSV");
    }
    if ((sheet != null || maxExpandedBytes != null) && !formats.contains(Format.XLSX)) {
      throw new Trouble("an option for workbooks was given, but no file is one");
    }
  }

  <T> Stream<Result<T>> documents(
      Parser<T> parser, Format format, boolean takesArrays, InputStream in) throws IOException {
    return format == Format.YAML
        ? YamlFiles.read(parser, options(), takesArrays, in)
        : JsonFiles.read(parser.with(options()), format, takesArrays, in);
  }

  /** Returns a reader of the rows below the header. */
  <T> Csv<T> table(Parser<T> parser) {
    return checked(
        () -> {
          Csv<T> csv = csv(parser, headerRow);
          return columns != null
              ? csv.withColumns(columns.toArray(String[]::new))
              : noHeader ? csv.withColumnsByPosition() : csv;
        });
  }

  /**
   * Returns a reader that, once it is given columns, has the file's own header as its first row.
   */
  <T> Csv<T> tableFromItsHeader(Parser<T> parser) {
    if (noHeader && columns == null) {
      throw new Trouble(
          "there is no record yet to take the columns from; name them with --columns");
    }
    Integer lastSkipped =
        headerRow == null || headerRow < 1 || columns != null
            ? headerRow
            : headerRow == 1 ? null : Integer.valueOf(headerRow - 1);
    Csv<T> csv = checked(() -> csv(parser, lastSkipped));
    return csv.withOptions(csv.options().withMaxIssues(Integer.MAX_VALUE - 1));
  }

  private <T> Csv<T> csv(Parser<T> parser, @Nullable Integer lastSkipped) {
    Csv<T> csv =
        Csv.of(parser)
            .withOptions(options())
            .withRaggedRows(raggedRows)
            .withPlainQuotes(plainQuotes)
            .withFooterRows(footerRows)
            .withFooterAfterEmptyRow(footerAfterEmptyRow)
            .withAmounts(amounts.toArray(AmountNotation[]::new));
    csv = dateOrder == null ? csv : csv.withDateOrder(dateOrder);
    csv = charset == null ? csv : csv.withCharset(charset);
    csv = separator == null ? csv : csv.withSeparator(separator);
    return lastSkipped == null ? csv : csv.withHeaderRow(lastSkipped);
  }

  <T> Stream<Result<T>> rows(Csv<T> csv, Format format, InputStream in, Consumer<Issue> warnings) {
    Csv<T> table = csv.withOptions(csv.options().withWarnings(warnings));
    if (format == Format.CSV) {
      return table.parse(in);
    }
    return checked(
            () -> {
              Xlsx<T> xlsx = sheet == null ? Xlsx.of(table) : Xlsx.of(table).withSheet(sheet);
              return maxExpandedBytes == null ? xlsx : xlsx.withMaxExpandedBytes(maxExpandedBytes);
            })
        .parse(in);
  }

  /** Prints what an option would settle, but not each column or key that is dropped. */
  static Consumer<Issue> warningPrinter(String file, Main.Streams streams) {
    Set<Issue> printed = new HashSet<>();
    return warning -> {
      if (Set.of(Csv.GUESSED_ENCODING, TableSample.STAYS_TEXT, TableSample.LEFT_OUT)
              .contains(warning.code())
          && printed.add(warning)) {
        streams.progress().clear();
        streams.err().println(file + ": warning: " + withFlag(warning));
      }
    };
  }

  private static <R> R checked(Supplier<R> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      throw new Trouble(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the issue with this command's flags where it names methods. */
  static Issue withFlag(Issue issue) {
    Issue changed = issue;
    for (String param : List.of("option", "columns")) {
      String flag = FLAGS.get(String.valueOf(issue.params().get(param)));
      changed = flag == null ? changed : changed.withParam(param, flag);
    }
    return changed;
  }
}
