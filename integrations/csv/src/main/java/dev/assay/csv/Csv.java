package dev.assay.csv;

import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Parses the rows of CSV files by their header, lazily and in constant memory. It finds the
 * encoding, the separator and the header by itself. Where a file can be read in two ways, an issue
 * names the method that settles it, also in the parameter {@code option}.
 *
 * <p>Instances are immutable and thread-safe: each {@code with} method returns a changed copy. Bad
 * input never throws; a failing stream throws {@link UncheckedIOException}.
 *
 * @param <T> the type of a row
 */
public final class Csv<T> {
  /**
   * The code of the warning that a file's code page was guessed. It goes to the listener of {@link
   * Options#withWarnings}, or else to the {@link System.Logger} named {@code dev.assay.csv}.
   */
  public static final String GUESSED_ENCODING = "guessed_encoding";

  private final Parser<T> parser;
  private final Layout layout;
  private final ReadSettings settings;

  private Csv(Parser<T> parser, Layout layout, ReadSettings settings) {
    this.parser = parser;
    this.layout = layout;
    this.settings = settings;
  }

  /**
   * Returns a reader of rows that this parser takes, with the parser's options.
   *
   * @throws IllegalArgumentException if its input has no keys for a header to name, as with a list
   *     or a single value
   */
  public static <T> Csv<T> of(Parser<T> parser) {
    Options options = BaseParser.from(parser).options();
    return new Csv<>(parser, new Layout(parser), new ReadSettings(options));
  }

  /** Sets the options for each row, such as the number locale, in place of the parser's own. */
  public Csv<T> withOptions(Options options) {
    Objects.requireNonNull(options);
    return with(copy -> copy.options = options);
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public Csv<T> withCharset(Charset charset) {
    Objects.requireNonNull(charset);
    return with(copy -> copy.charset = charset);
  }

  /**
   * Sets the separator of files that have no {@code sep=} line.
   *
   * @throws IllegalArgumentException for a double quote or a line break
   */
  public Csv<T> withSeparator(char separator) {
    if (separator == '"' || separator == '\r' || separator == '\n') {
      throw new IllegalArgumentException("the separator cannot be a double quote or a line break");
    }
    return with(copy -> copy.separator = separator);
  }

  /**
   * Sets the row of the header, counted from 1. The rows above it are skipped, and so is that row
   * if the columns are given.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public Csv<T> withHeaderRow(int row) {
    if (row < 1) {
      throw new IllegalArgumentException("rows are counted from 1");
    }
    return with(copy -> copy.headerRow = row);
  }

  /** Sets whether the day or the month comes first in dates such as {@code 01/02/2024}. */
  public Csv<T> withDateOrder(DateOrder order) {
    Objects.requireNonNull(order);
    return with(copy -> copy.dateOrder = order);
  }

  /**
   * Sets whether a row may end early, or go on with empty cells. By default either is an issue,
   * because a lost or stray separator looks the same and moves values into the wrong columns.
   */
  public Csv<T> withRaggedRows(boolean allowed) {
    return with(copy -> copy.raggedRows = allowed);
  }

  /** Sets whether a double quote is text like any other, as in many tab-separated files. */
  public Csv<T> withPlainQuotes(boolean plain) {
    return with(copy -> copy.plainQuotes = plain);
  }

  /**
   * Reads a file without a header as if it had this one. A column whose name is empty is skipped.
   *
   * @throws IllegalArgumentException if there is no name, or one that the record would not read
   */
  public Csv<T> withColumns(String... names) {
    List<String> columns = List.of(names);
    for (String name : columns) {
      if (!name.isEmpty() && !layout.column(name).isRead()) {
        throw new IllegalArgumentException(
            "the record has no column '" + name + "'; to skip a column, give it an empty name");
      }
    }
    if (columns.stream().allMatch(String::isEmpty)) {
      throw new IllegalArgumentException("name at least one column");
    }
    return with(copy -> copy.columns = columns);
  }

  /**
   * Reads a file without a header, whose columns are the record's components in their order. A
   * nested record takes a column for each of its own.
   *
   * @throws IllegalArgumentException if a row's keys have no fixed order, as with a union or a map
   */
  public Csv<T> withColumnsByPosition() {
    return withColumns(layout.keysInOrder().toArray(String[]::new));
  }

  /**
   * Skips this many rows at the end, such as totals or notes. Empty rows do not count.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Csv<T> withFooterRows(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the number of footer rows cannot be negative");
    }
    return with(copy -> copy.footerRows = count);
  }

  /** Sets whether the first empty row below some data ends it, so that what follows is not read. */
  public Csv<T> withFooterAfterEmptyRow(boolean ends) {
    return with(copy -> copy.footerAfterEmptyRow = ends);
  }

  /**
   * Sets the notations that cells of numbers may use, besides plain numbers.
   *
   * @throws IllegalArgumentException if both credits and debits are to be positive
   */
  public Csv<T> withAmounts(AmountNotation... notations) {
    Set<AmountNotation> amounts = Set.copyOf(List.of(notations));
    if (amounts.contains(AmountNotation.CREDIT_POSITIVE)
        && amounts.contains(AmountNotation.DEBIT_POSITIVE)) {
      throw new IllegalArgumentException("either credits or debits are positive, not both");
    }
    return with(copy -> copy.amounts = amounts);
  }

  /** Returns the options for each row. */
  public Options options() {
    return settings.options;
  }

  private Csv<T> with(Consumer<ReadSettings> change) {
    ReadSettings copy = settings.copy();
    change.accept(copy);
    return new Csv<>(parser, layout, copy);
  }

  /**
   * Returns a result for each row that is not empty. A header that does not fit gives one failed
   * result and no more. Close the stream to close the file.
   */
  public Stream<Result<T>> parse(Path file) {
    try {
      return parse(Files.newInputStream(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Parses bytes as {@link #parse(Path)} does. Closing the stream closes {@code in}. */
  public Stream<Result<T>> parse(InputStream in) {
    return parse(new DecodingReader(Objects.requireNonNull(in), settings.charset));
  }

  /** Parses text as {@link #parse(Path)} does. Closing the stream closes {@code in}. */
  public Stream<Result<T>> parse(Reader in) {
    Objects.requireNonNull(in);
    return RowResults.stream(parser, settings, in, () -> Body.ofText(in, layout, settings));
  }

  /**
   * Parses the rows of another format as {@link #parse(Path)} does. Closing the stream closes it.
   */
  public Stream<Result<T>> parse(Table table) {
    Objects.requireNonNull(table);
    return RowResults.stream(parser, settings, table, () -> Body.ofTable(table, layout, settings));
  }
}
