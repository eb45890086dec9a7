package dev.assay.csv;

import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.assay.Encoder;
import dev.assay.csv.WrittenColumns.Written;
import dev.assay.spi.BaseEncoder;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes values as the rows that {@link Csv} reads, in constant memory: a header, then RFC 4180
 * with CRLF. Nested records get dotted columns, a list of single values one cell with commas, and
 * any other container one cell of JSON.
 *
 * <p>Instances are immutable and thread-safe. A value that would not read back, such as empty text,
 * throws an {@link IllegalArgumentException} after the rows before it have been written. A failing
 * stream throws {@link UncheckedIOException}.
 *
 * @param <T> the type of a row
 */
public final class CsvWriter<T> {
  /** Spreadsheets skip spaces before a formula, and some take the full-width signs too. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\h]*+[-=+@＝＋－＠]");

  private static final Pattern NUMBERS =
      Pattern.compile("(?:-?[0-9]++(?:\\.[0-9]++)?+(?:E[-+]?[0-9]++)?+(?:,|\\z))++");

  /** Unquoted, these could be taken for the separator, or for layout. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[,;|\\t]|^[\\s\\h\\uFEFF]|[\\s\\h]\\z");

  private static final QuoteStrategy QUOTES =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int index, String cell) {
          return AMBIGUOUS.matcher(cell).find();
        }
      };

  private final RowCells<T> cells;
  private final char separator;
  private final boolean escapesFormulas;
  private final boolean byteOrderMark;

  private CsvWriter(
      RowCells<T> cells, char separator, boolean escapesFormulas, boolean byteOrderMark) {
    this.cells = cells;
    this.separator = separator;
    this.escapesFormulas = escapesFormulas;
    this.byteOrderMark = byteOrderMark;
  }

  /**
   * Returns a writer of what this encoder writes, with its settings for secrets.
   *
   * @throws IllegalArgumentException if that has no keys for a header to name, as with a list
   */
  public static <T> CsvWriter<T> of(Encoder<T> encoder) {
    List<Written> columns = WrittenColumns.of(BaseEncoder.from(encoder).descriptor());
    return new CsvWriter<>(new RowCells<>(encoder, columns), ',', true, false);
  }

  /**
   * Sets the separator, which is a comma by default.
   *
   * @throws IllegalArgumentException for a double quote or a line break
   */
  public CsvWriter<T> withSeparator(char separator) {
    if (separator == '"' || separator == '\r' || separator == '\n') {
      throw new IllegalArgumentException("the separator cannot be a double quote or a line break");
    }
    return new CsvWriter<>(cells, separator, escapesFormulas, byteOrderMark);
  }

  /**
   * Sets whether text that a spreadsheet would run as a formula gets an apostrophe before it, as it
   * does by default. A program that reads the file keeps the apostrophe, so turn this off for one.
   */
  public CsvWriter<T> withFormulasEscaped(boolean escaped) {
    return new CsvWriter<>(cells, separator, escaped, byteOrderMark);
  }

  /** Sets whether the file begins with a byte-order mark, by which Excel knows that it is UTF-8. */
  public CsvWriter<T> withByteOrderMark(boolean marked) {
    return new CsvWriter<>(cells, separator, escapesFormulas, marked);
  }

  /**
   * Adds columns for the keys of a row that is a map, or has a {@code @Rest} map.
   *
   * @throws IllegalArgumentException if there is such a column already
   */
  public CsvWriter<T> withOtherColumns(String... keys) {
    List<Written> columns = new ArrayList<>(cells.columns());
    for (String key : keys) {
      if (columns.stream().anyMatch(column -> column.name().equals(key))) {
        throw new IllegalArgumentException("there is a column '" + key + "' already");
      }
      columns.add(new Written(key, List.of(key), false));
    }
    return new CsvWriter<>(
        new RowCells<>(cells.encoder(), List.copyOf(columns)),
        separator,
        escapesFormulas,
        byteOrderMark);
  }

  /** Writes a file in UTF-8, in place of any that is there. */
  public void write(Stream<? extends T> rows, Path file) {
    try (OutputStream out = Files.newOutputStream(file)) {
      write(rows, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes UTF-8. Flushes {@code out}, and closes neither argument. */
  public void write(Stream<? extends T> rows, OutputStream out) {
    write(rows, new OutputStreamWriter(out, StandardCharsets.UTF_8));
  }

  /** Writes text. Flushes {@code out}, and closes neither argument. */
  public void write(Stream<? extends T> rows, Writer out) {
    Writer buffered = new BufferedWriter(out);
    var csv =
        de.siegmar.fastcsv.writer.CsvWriter.builder()
            .fieldSeparator(separator)
            .quoteStrategy(QUOTES)
            .bufferSize(0)
            .build(buffered);
    try {
      try {
        buffered.write(byteOrderMark ? "\uFEFF" : "");
        csv.writeRecord(escaped(cells.header()));
        rows.forEachOrdered(row -> csv.writeRecord(escaped(cells.of(row))));
      } finally {
        buffered.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> escaped(List<String> row) {
    return row.stream()
        .map(cell -> escapesFormulas && isFormula(cell) ? "'" + cell : cell)
        .toList();
  }

  private static boolean isFormula(String cell) {
    return FORMULA.matcher(cell).lookingAt() && !NUMBERS.matcher(cell).matches();
  }
}
