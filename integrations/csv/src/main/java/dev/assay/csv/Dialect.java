package dev.assay.csv;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How a file is laid out. The record's column names decide: the header is the row, and the
 * separator the character, that give the most of them.
 *
 * @param separator what stands between cells
 * @param headerRow the header's number, or 0 for the first row that has text
 */
record Dialect(char separator, long headerRow) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_TITLE_ROWS = 30;

  /** A row as one separator splits it, with the fullest of the rows above it. */
  private record Candidate(char separator, Row row, int names, int filledAbove) {
    boolean splits() {
      return row.cells().size() > 1;
    }
  }

  /** The best comes first. Where no row has a name, nothing shows that the first is a title. */
  private static final Comparator<Candidate> BY_FIT =
      Comparator.comparingInt((Candidate c) -> -c.names())
          .thenComparing(c -> c.names() == 0 && c.filledAbove() > 0)
          .thenComparing(c -> !c.splits())
          .thenComparingLong(c -> c.row().number());

  static Dialect find(Opening opening, Layout layout, Settings settings) throws Unreadable {
    Character given = opening.separator() != null ? opening.separator() : settings.separator();
    List<Character> separators = given == null ? SEPARATORS : List.of(given);
    List<Candidate> candidates = new ArrayList<>();
    for (char separator : separators) {
      addCandidates(opening.sample(), separator, layout, settings.headerRow(), candidates);
    }
    if (candidates.isEmpty()) {
      return new Dialect(separators.get(0), settings.headerRow());
    }
    candidates.sort(BY_FIT);
    Candidate best = candidates.get(0);
    boolean tied = candidates.size() > 1 && BY_FIT.compare(best, candidates.get(1)) == 0;
    if (tied && best.splits() && (best.names() > 0 || layout.takesAnyColumn())) {
      throw new Unreadable(Problems.twoSeparators().withLocation(best.row().location()));
    }
    if (best.filledAbove() >= best.row().filled()) {
      throw new Unreadable(Problems.dataAboveHeader().withLocation(best.row().location()));
    }
    return new Dialect(best.separator(), best.row().number());
  }

  private static void addCandidates(
      String sample, char separator, Layout layout, int headerRow, List<Candidate> candidates) {
    Rows rows = new Rows(new StringReader(sample), separator, Long.MAX_VALUE);
    int filledAbove = 0;
    int seen = 0;
    try {
      for (Row row = rows.next(); row != null && seen <= MOST_TITLE_ROWS; row = rows.next()) {
        if (headerRow == 0 ? hasText(row) : row.number() == headerRow) {
          candidates.add(new Candidate(separator, row, names(row, layout), filledAbove));
          filledAbove = Math.max(filledAbove, row.filled());
          seen++;
        }
      }
    } catch (Unreadable e) {
      // The separator is wrong, or the sample ends inside quotes. A real fault comes up again.
    }
  }

  /** Under one separator, a row that is empty under another is a cell full of separators. */
  private static boolean hasText(Row row) {
    return String.join("", row.cells())
        .chars()
        .anyMatch(c -> !Row.isSpace((char) c) && !SEPARATORS.contains((char) c));
  }

  private static int names(Row row, Layout layout) {
    return (int)
        row.cells().stream()
            .map(layout::column)
            .filter(column -> column.use() == Column.Use.NAMED)
            .distinct()
            .count();
  }
}
