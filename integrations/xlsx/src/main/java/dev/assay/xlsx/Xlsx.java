package dev.assay.xlsx;

import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.csv.Csv;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses the rows of one sheet of an {@code .xlsx} workbook by its header, lazily and in bounded
 * memory. Headers, options and issues are those of {@link Csv}, and a location reads {@code
 * Orders!C7}.
 *
 * <p>Instances are immutable and thread-safe: each {@code with} method returns a changed copy. Bad
 * input never throws; a failing stream throws {@link UncheckedIOException}.
 *
 * @param <T> the type of a row
 */
public final class Xlsx<T> {
  private static final long DEFAULT_MAX_EXPANDED_BYTES = 1L << 30;

  private final Csv<T> rows;
  private final @Nullable String sheet;
  private final long maxExpandedBytes;

  private Xlsx(Csv<T> rows, @Nullable String sheet, long maxExpandedBytes) {
    this.rows = rows;
    this.sheet = sheet;
    this.maxExpandedBytes = maxExpandedBytes;
  }

  /**
   * Returns a reader of rows that this parser takes, with the parser's options.
   *
   * @throws IllegalArgumentException if its input has no keys for a header to name
   */
  public static <T> Xlsx<T> of(Parser<T> parser) {
    return of(Csv.of(parser));
  }

  /**
   * Returns a reader with the parser and the options of a CSV reader, such as its header row and
   * its footer. Those for encodings, separators and quotes have no effect.
   */
  public static <T> Xlsx<T> of(Csv<T> rows) {
    return new Xlsx<>(Objects.requireNonNull(rows), null, DEFAULT_MAX_EXPANDED_BYTES);
  }

  /** Sets the sheet by its name, in any case. The default is the first that is not hidden. */
  public Xlsx<T> withSheet(String name) {
    return new Xlsx<>(rows, Objects.requireNonNull(name), maxExpandedBytes);
  }

  /**
   * Sets how large a workbook may be once it is unzipped. The default is 1 GiB.
   *
   * @throws IllegalArgumentException if it is less than 1
   */
  public Xlsx<T> withMaxExpandedBytes(long max) {
    if (max < 1) {
      throw new IllegalArgumentException("the limit must be at least 1");
    }
    return new Xlsx<>(rows, sheet, max);
  }

  /**
   * Returns a result for each row that is not empty. A workbook that cannot be read, or a header
   * that does not fit, gives one failed result and no more. Close the stream to close the file.
   */
  public Stream<Result<T>> parse(Path file) {
    try {
      // Fails at once for a missing file, as Csv does.
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return parse(new Resources(), resources -> Archive.local(file, maxExpandedBytes, resources));
  }

  /**
   * Parses bytes as {@link #parse(Path)} does, from a temporary copy, because a zip file's index is
   * at its end. Closing the stream closes {@code in} and deletes the copy.
   */
  public Stream<Result<T>> parse(InputStream in) {
    Resources owned = new Resources();
    owned.add(Objects.requireNonNull(in));
    return parse(owned, resources -> Archive.copy(in, maxExpandedBytes, resources));
  }

  private Stream<Result<T>> parse(Resources resources, SheetTable.Source source) {
    return rows.parse(
            new SheetTable(source, resources, sheet, maxExpandedBytes, rows.options().maxBytes()))
        .map(
            row ->
                row.isOk()
                    ? row
                    : Result.err(row.issues().stream().map(WorkbookIssues::reworded).toList()));
  }
}
