package dev.assay.csv;

import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.assay.Encoder;
import dev.assay.csv.WrittenColumns.Written;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Descriptor;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes values as the rows that {@link Csv} reads, in constant memory: a header, then RFC 4180
 * with CRLF. Nested records get dotted columns, a list of single values one cell with commas, and
 * any other container one cell of JSON.
 *
 * <p>Instances are immutable and thread-safe. A value that would not read back, such as empty text,
 * throws an {@link IllegalArgumentException} that names its row. A failing stream throws {@link
 * UncheckedIOException}.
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
    return new CsvWriter<>(new RowCells<>(encoder, columns, true, '.'), ',', true, false);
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
    List<Descriptor> others =
        Shapes.alternatives(BaseEncoder.from(cells.encoder()).descriptor()).stream()
            .flatMap(shape -> Stream.ofNullable(Shapes.others(shape)))
            .toList();
    boolean numbers = others.stream().anyMatch(WrittenColumns::holdsNumbers);
    boolean text = others.stream().anyMatch(WrittenColumns::takesText);
    for (String key : keys) {
      if (columns.stream().anyMatch(column -> column.name().equals(key))) {
        throw new IllegalArgumentException("there is a column '" + key + "' already");
      }
      columns.add(new Written(key, List.of(key), false, numbers, text));
    }
    return with(List.copyOf(columns), cells.exact(), cells.decimalSign());
  }

  /**
   * Sets whether a value that would not read back is refused, as it is by default. If not, empty
   * text is an empty cell, which suits a report for people and is quicker.
   */
  public CsvWriter<T> withReadBackChecked(boolean checked) {
    return with(cells.columns(), checked, cells.decimalSign());
  }

  /**
   * Writes numbers with a locale's decimal sign, as its spreadsheets expect beside semicolons. Read
   * such a file with {@link dev.assay.Options#withNumberLocale}.
   */
  public CsvWriter<T> withNumberLocale(Locale locale) {
    char sign = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator();
    return with(cells.columns(), cells.exact(), sign);
  }

  private CsvWriter<T> with(List<Written> columns, boolean exact, char decimalSign) {
    RowCells<T> changed = new RowCells<>(cells.encoder(), columns, exact, decimalSign);
    return new CsvWriter<>(changed, separator, escapesFormulas, byteOrderMark);
  }

  /** Writes a file in UTF-8. It replaces one that is there only once every row is written. */
  public void write(Stream<? extends T> rows, Path file) {
    try {
      // A link keeps its target, and a device cannot be replaced.
      Path target = Files.isRegularFile(file) ? file.toRealPath() : file;
      if (Files.exists(target) && !Files.isRegularFile(target)) {
        writeInPlace(rows, target);
        return;
      }
      Path part = target.resolveSibling(target.getFileName() + "." + UUID.randomUUID() + ".part");
      try {
        Files.createFile(part);
        if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
          Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
        }
        writeInPlace(rows, part);
        Files.move(part, target, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeInPlace(Stream<? extends T> rows, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      write(rows, out);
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
        AtomicLong number = new AtomicLong(1);
        rows.forEachOrdered(
            row -> csv.writeRecord(escaped(cellsOf(row, number.incrementAndGet()))));
      } finally {
        buffered.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> cellsOf(T row, long number) {
    try {
      return cells.of(row);
    } catch (IllegalArgumentException e) {
      String message = String.valueOf(e.getMessage());
      String cure = message.endsWith("cannot hold") ? "; see withReadBackChecked" : "";
      throw new IllegalArgumentException(
          message.replace("flat strings", "CSV") + cure + " [row " + number + "]", e);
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
