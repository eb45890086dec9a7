package dev.assay.csv;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gives one row's cells to the parser, and puts each issue in its row and column. */
final class RowParser<T> {
  /** Stands in for a refused cell, so that the parser still reports the row's other issues. */
  private static final String UNREADABLE = "?";

  private final Parser<T> parser;
  private final Header header;
  private final List<Column> columns;
  private final ReadSettings settings;
  private final Numbers numbers;
  private final Dates dates;
  private final boolean hasNumberLists;

  /** For each column that has had a typed date, the issue that names its pattern, if it has one. */
  private final Map<Integer, Optional<Issue>> patterns = new HashMap<>();

  /** The current row's text under each column's key. Every row fills the same entries. */
  private final Map<String, String> values = new LinkedHashMap<>();

  private final Input input = Input.strings(values);

  /** The current row's refused cells, by their columns. */
  private final Map<Integer, Issue> refusals = new HashMap<>();

  RowParser(Parser<T> parser, Header header, ReadSettings settings, @Nullable Character separator) {
    this.parser = parser;
    this.header = header;
    this.settings = settings;
    columns = header.columns();
    numbers = new Numbers(header.size() > 1 ? separator : null, settings);
    hasNumberLists = columns.stream().anyMatch(Column::numberList);
    dates = new Dates(settings.dateOrder);
  }

  Result<T> parse(Row row) {
    Issue malformed = malformed(row);
    if (malformed != null) {
      return Result.err(malformed);
    }
    refusals.clear();
    if (row.table() != null && hasNumberLists) {
      // The key of such a column depends on the type of the row's cell.
      values.clear();
    }
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (column.isRead()) {
        Result<String> text = prepare(row, i);
        // A number of a workbook is one item, even if the locale gives it a comma.
        boolean oneItem = column.numberList() && row.typed(i) != null;
        values.put(oneItem ? column.key() + ".0" : column.key(), text.orElse(UNREADABLE));
        if (!text.isOk()) {
          refusals.put(i, text.issues().get(0));
        }
      }
    }
    applyDatePatterns(row);
    Options options = withLocatedWarnings(row);
    Result<T> result = parser.parse(input, options);
    if (!result.isOk() && respellDates(result.issues(), row)) {
      result = parser.parse(input, options);
    }
    return result.isOk() && refusals.isEmpty() ? result : locate(result.issues(), row);
  }

  /**
   * A pattern such as {@code yyyy-dd-MM} would take a workbook's date in ISO form, and misread it.
   */
  private void applyDatePatterns(Row row) {
    for (int i = 0; i < Math.min(columns.size(), row.values().size()); i++) {
      if (columns.get(i).isRead() && row.typed(i) instanceof Temporal date) {
        String key = columns.get(i).key();
        patterns
            .computeIfAbsent(i, this::findPattern)
            .ifPresent(
                issue ->
                    values.put(key, Objects.toString(Dates.asExpected(issue, date), UNREADABLE)));
      }
    }
  }

  private Optional<Issue> findPattern(int index) {
    Map<String, String> probe = new LinkedHashMap<>(values);
    probe.put(columns.get(index).key(), UNREADABLE);
    return parser
        .parse(Input.strings(probe), settings.options.withWarnings(ignored -> {}))
        .issues()
        .stream()
        .filter(issue -> header.indexOf(issue) == index && issue.params().containsKey("pattern"))
        .findFirst();
  }

  private Options withLocatedWarnings(Row row) {
    Options options = settings.options;
    return options
        .warnings()
        .map(listener -> options.withWarnings(warning -> listener.accept(locate(warning, row))))
        .orElse(options);
  }

  private Result<String> prepare(Row row, int index) {
    Object typed = row.typed(index);
    if (typed instanceof Issue error) {
      return Result.err(error);
    }
    return typed instanceof BigDecimal number
        ? numbers.prepare(number, columns.get(index))
        : numbers.prepare(cell(row, index), columns.get(index));
  }

  private String cell(Row row, int index) {
    String cell = index < row.cells().size() ? row.cells().get(index) : "";
    return header.isPadded() && !row.quoted().get(index) ? Row.strip(cell) : cell;
  }

  private @Nullable Issue malformed(Row row) {
    if (row.tooLarge()) {
      return CsvIssues.rowTooLarge(settings.options.maxBytes()).withLocation(row.location());
    }
    List<String> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      if (DecodingReader.hasUndecoded(cells.get(i))) {
        return CsvIssues.encoding().withLocation(row.location(i));
      }
    }
    if (row.width() > columns.size() && row.table() != null) {
      return CsvIssues.namelessColumn().withLocation(row.location(row.width() - 1));
    }
    if (row.width() > columns.size()) {
      return CsvIssues.surplusCells(row.width(), columns.size())
          .withLocation(row.location(row.width() - 1));
    }
    // The cells of a workbook have addresses, so none can have moved.
    if (!settings.raggedRows
        && row.table() == null
        && (cells.size() < columns.size() || cells.size() > header.size())) {
      return CsvIssues.ragged(cells.size(), columns.size())
          .withLocation(row.location(Math.min(cells.size(), header.size())));
    }
    for (int i = 0; i < row.width(); i++) {
      if (columns.get(i).use() == Column.Use.REJECTED && !Row.isBlank(cells.get(i))) {
        return CsvIssues.namelessColumn().withLocation(row.location(i));
      }
    }
    return null;
  }

  /** Only the parser knows which cells are dates, so its issues say which to rewrite. */
  private boolean respellDates(List<Issue> issues, Row row) {
    boolean changed = false;
    for (Issue issue : issues) {
      int index = header.indexOf(issue);
      if (index >= 0) {
        String key = columns.get(index).key();
        String iso =
            row.typed(index) instanceof Temporal typed
                ? Dates.asExpected(issue, typed)
                : dates.toIso(issue, values.getOrDefault(key, ""));
        changed |= iso != null && !iso.equals(values.put(key, iso));
      }
      changed |= respellDates(issue.causes(), row);
    }
    return changed;
  }

  /** A refused cell gets its own issue, in place of any that the parser gave it. */
  private Result<T> locate(List<Issue> issues, Row row) {
    List<Issue> located = new ArrayList<>();
    Set<Integer> unreported = new TreeSet<>(refusals.keySet());
    for (Issue issue : issues) {
      int index = header.indexOf(issue);
      Issue refusal = refusals.get(index);
      if (refusal == null) {
        located.add(locate(issue, row));
      } else if (unreported.remove(index)) {
        located.add(Header.at(issue.path().segments(), refusal).withLocation(row.location(index)));
      }
    }
    // A column of text takes the stand-in, so the parser has no issue for it.
    for (int index : unreported) {
      Issue refusal =
          Header.at(columns.get(index).path(), Objects.requireNonNull(refusals.get(index)));
      long before =
          located.stream()
              .map(header::indexOf)
              .takeWhile(other -> other >= 0 && other < index)
              .count();
      located.add((int) before, refusal.withLocation(row.location(index)));
    }
    return Result.err(located);
  }

  private Issue locate(Issue issue, Row row) {
    int index = header.indexOf(issue);
    if (index < 0) {
      return issue.withLocation(row.location());
    }
    String cell = Row.strip(cell(row, index));
    Issue clearer = numbers.explain(issue, cell);
    clearer = clearer != null ? clearer : dates.explain(issue, cell);
    for (Map.Entry<String, Object> param : issue.params().entrySet()) {
      clearer = clearer == null ? null : clearer.withParam(param.getKey(), param.getValue());
    }
    Issue placed = clearer == null ? issue : Header.at(issue.path().segments(), clearer);
    return placed.withLocation(row.location(index));
  }
}
