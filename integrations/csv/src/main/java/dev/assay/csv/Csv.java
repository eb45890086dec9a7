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
import java.util.Objects;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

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
  private final Parser<T> parser;
  private final Layout layout;
  private final Settings settings;

  private Csv(Parser<T> parser, Layout layout, Settings settings) {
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
    return new Csv<>(parser, new Layout(parser), new Settings(options, null, null, 0, null, false));
  }

  /** Sets the options for each row, such as the number locale, in place of the parser's own. */
  public Csv<T> withOptions(Options options) {
    Objects.requireNonNull(options);
    Settings s = settings;
    return with(
        new Settings(
            options, s.charset(), s.separator(), s.headerRow(), s.dateOrder(), s.raggedRows()));
  }

  /** Sets the encoding of files that have no byte-order mark. */
  public Csv<T> withCharset(Charset charset) {
    Objects.requireNonNull(charset);
    Settings s = settings;
    return with(
        new Settings(
            s.options(), charset, s.separator(), s.headerRow(), s.dateOrder(), s.raggedRows()));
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
    Settings s = settings;
    return with(
        new Settings(
            s.options(), s.charset(), separator, s.headerRow(), s.dateOrder(), s.raggedRows()));
  }

  /**
   * Sets the row of the header, counted from 1. The rows above it are skipped.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public Csv<T> withHeaderRow(int row) {
    if (row < 1) {
      throw new IllegalArgumentException("rows are counted from 1");
    }
    Settings s = settings;
    return with(
        new Settings(s.options(), s.charset(), s.separator(), row, s.dateOrder(), s.raggedRows()));
  }

  /** Sets whether the day or the month comes first in dates such as {@code 01/02/2024}. */
  public Csv<T> withDateOrder(DateOrder order) {
    Objects.requireNonNull(order);
    Settings s = settings;
    return with(
        new Settings(
            s.options(), s.charset(), s.separator(), s.headerRow(), order, s.raggedRows()));
  }

  /**
   * Sets whether a row may end early, or go on with empty cells. By default either is an issue,
   * because a lost or stray separator looks the same and moves values into the wrong columns.
   */
  public Csv<T> withRaggedRows(boolean allowed) {
    Settings s = settings;
    return with(
        new Settings(
            s.options(), s.charset(), s.separator(), s.headerRow(), s.dateOrder(), allowed));
  }

  private Csv<T> with(Settings changed) {
    return new Csv<>(parser, layout, changed);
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
    return parse(new DecodingReader(Objects.requireNonNull(in), settings.charset()));
  }

  /** Parses text as {@link #parse(Path)} does. Closing the stream closes {@code in}. */
  public Stream<Result<T>> parse(Reader in) {
    Results<T> results = new Results<>(parser, layout, settings, Objects.requireNonNull(in));
    return StreamSupport.stream(results, false).onClose(results::close);
  }
}
