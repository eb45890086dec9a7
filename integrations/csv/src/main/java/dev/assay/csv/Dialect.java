package dev.assay.csv;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * How a file is laid out. The record's column names decide: the header is the row, and the
 * separator the character, that give the most of them.
 *
 * @param separator what stands between cells
 * @param headerRow the header's number, or 0 for the first row that has text
 */
record Dialect(char separator, long headerRow) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MAX_TITLE_ROWS = 30;

  /** A row as one separator splits it, with the most filled cells of any row above it. */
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

  static Dialect find(FileStart start, Layout layout, ReadSettings settings)
      throws IOException, UnreadableException {
    Character given = start.separator() != null ? start.separator() : settings.separator;
    Map<Character, List<Row>> samples = new LinkedHashMap<>();
    for (char separator : given == null ? SEPARATORS : List.of(given)) {
      samples.put(separator, sample(start, separator, settings));
    }
    if (settings.columns != null) {
      return new Dialect(byWidth(samples, settings.columns.size()), settings.headerRow);
    }
    List<Candidate> candidates = new ArrayList<>();
    samples.forEach(
        (separator, rows) -> {
          List<Row> eligible =
              rows.stream()
                  .filter(row -> settings.headerRow == 0 || row.number() == settings.headerRow)
                  .toList();
          addCandidates(separator, eligible, layout, candidates);
        });
    if (candidates.isEmpty()) {
      return new Dialect(samples.keySet().iterator().next(), settings.headerRow);
    }
    Candidate best = best(candidates, layout);
    return new Dialect(best.separator(), best.row().number());
  }

  /** Returns the header's number in rows that need no separator. Those it reads go into a list. */
  static long findHeader(RowSource rows, List<Row> read, Layout layout)
      throws IOException, UnreadableException {
    readTop(rows, 0, read);
    List<Candidate> candidates = new ArrayList<>();
    addCandidates(',', read, layout, candidates);
    return read.isEmpty() ? 0 : best(candidates, layout).row().number();
  }

  private static List<Row> sample(FileStart start, char separator, ReadSettings settings)
      throws IOException {
    List<Row> top = new ArrayList<>();
    try {
      readTop(
          new TextRows(new StringReader(start.sample()), separator, settings, Long.MAX_VALUE),
          settings.headerRow,
          top);
    } catch (UnreadableException e) {
      // The separator is wrong, or the sample ends inside quotes. A real fault comes up again.
    }
    return top;
  }

  private static void readTop(RowSource rows, int fromRow, List<Row> top)
      throws IOException, UnreadableException {
    for (Row row = rows.next();
        row != null;
        row = top.size() > MAX_TITLE_ROWS ? null : rows.next()) {
      if (row.number() == fromRow || (row.number() > fromRow && hasText(row))) {
        top.add(row);
      }
    }
  }

  private static void addCandidates(
      char separator, List<Row> rows, Layout layout, List<Candidate> candidates) {
    int filledAbove = 0;
    for (Row row : rows) {
      // A row that would lose even if every cell were a name is not matched. That saves a third of
      // the time for a file of a thousand rows.
      Candidate atBest = new Candidate(separator, row, row.filled(), filledAbove);
      if (candidates.stream().allMatch(other -> BY_FIT.compare(atBest, other) <= 0)) {
        candidates.add(new Candidate(separator, row, names(row, layout), filledAbove));
      }
      filledAbove = Math.max(filledAbove, row.filled());
    }
  }

  private static Candidate best(List<Candidate> candidates, Layout layout)
      throws UnreadableException {
    candidates.sort(BY_FIT);
    Candidate best = candidates.get(0);
    boolean tied = candidates.size() > 1 && BY_FIT.compare(best, candidates.get(1)) == 0;
    if (tied && best.splits() && (best.names() > 0 || layout.takesAnyColumn())) {
      throw new UnreadableException(CsvIssues.twoSeparators().withLocation(best.row().location()));
    }
    if (best.filledAbove() >= best.row().filled()) {
      throw new UnreadableException(
          CsvIssues.dataAboveHeader().withLocation(best.row().location()));
    }
    return best;
  }

  /** Without a header, the separator is the one under which the most rows have the right width. */
  private static char byWidth(Map<Character, List<Row>> samples, int width)
      throws UnreadableException {
    Comparator<Character> byFit =
        Comparator.comparingLong(
                (Character c) -> count(samples, c, row -> row.cells().size() == width))
            .thenComparingLong(c -> count(samples, c, row -> row.cells().size() > 1));
    List<Character> ranked = samples.keySet().stream().sorted(byFit.reversed()).toList();
    char best = ranked.get(0);
    if (ranked.size() > 1
        && byFit.compare(best, ranked.get(1)) == 0
        && count(samples, best, row -> row.cells().size() > 1) > 0) {
      throw new UnreadableException(CsvIssues.twoSeparators().withLocation("row 1"));
    }
    return best;
  }

  private static long count(
      Map<Character, List<Row>> samples, char separator, Predicate<Row> test) {
    return samples.getOrDefault(separator, List.of()).stream().filter(test).count();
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
            .map(Column::path)
            .distinct()
            .count();
  }
}
