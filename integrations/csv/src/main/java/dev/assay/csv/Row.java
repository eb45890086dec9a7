package dev.assay.csv;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One record of a file.
 *
 * @param number its number as a spreadsheet shows it, where a cell's line breaks do not count
 * @param cells its cells, which are incomplete if it is too large
 * @param quoted the indexes of the cells that stood in quotes
 * @param tooLarge whether it is over a limit
 * @param values its cells with their types, if it is from a table
 * @param table the table that it is from, or null if it is from text
 */
record Row(
    long number,
    List<String> cells,
    BitSet quoted,
    boolean tooLarge,
    List<?> values,
    @Nullable Table table) {
  boolean isEmpty() {
    return !tooLarge && width() == 0;
  }

  /** Returns the number of cells up to the last that has text. */
  int width() {
    int width = cells.size();
    while (width > 0 && isBlank(cells.get(width - 1))) {
      width--;
    }
    return width;
  }

  /** Returns the number of cells that have text. */
  int filled() {
    return (int) cells.stream().filter(cell -> !isBlank(cell)).count();
  }

  String location() {
    return table != null ? table.location(number) : "row " + number;
  }

  String location(int index) {
    return table != null ? table.location(number, index) : location() + ", column " + (index + 1);
  }

  /** Returns a cell that is not text, or else null. */
  @Nullable Object typed(int index) {
    Object value = index < values.size() ? values.get(index) : null;
    return value instanceof String ? null : value;
  }

  static boolean isBlank(String cell) {
    return strip(cell).isEmpty();
  }

  static String strip(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Joined files have a byte-order mark where each began, and DOS ends a file with Ctrl-Z. */
  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == 0x1A;
  }
}
