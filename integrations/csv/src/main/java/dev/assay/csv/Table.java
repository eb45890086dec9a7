package dev.assay.csv;

import dev.assay.InvalidInputException;
import dev.assay.Issue;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows from a format other than CSV, for {@link Csv#parse(Table)}. It is how {@code assay-xlsx}
 * shares the headers, options and issues of CSV; applications need it only to add a format.
 */
public interface Table extends Closeable {
  /**
   * One row. A cell is null if it is empty, or else a {@code String}, a {@code BigDecimal}, a
   * {@code Boolean}, a value of {@code java.time}, or the {@link Issue} that it causes if it is
   * read.
   *
   * @param number the row's number, counted from 1; rows that are left out are empty
   * @param cells the cells from the first column on
   */
  record Line(long number, List<?> cells) {}

  /**
   * Returns the next row, or null at the end.
   *
   * @throws InvalidInputException if the rest cannot be read; its issues are the last result
   */
  @Nullable Line next() throws IOException;

  /** Returns the location of a row's issues. */
  String location(long row);

  /** Returns the location of a cell's issues. Columns are counted from 0. */
  String location(long row, int column);
}
