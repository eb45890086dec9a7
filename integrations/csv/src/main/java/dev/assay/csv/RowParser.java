package dev.assay.csv;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives one row's cells to the parser, and puts each issue in its row and column. */
final class RowParser<T> {
  private final Parser<T> parser;
  private final Header header;
  private final List<Column> columns;
  private final Settings settings;
  private final Numbers numbers;
  private final Dates dates;

  RowParser(Parser<T> parser, Header header, Settings settings, char separator) {
    this.parser = parser;
    this.header = header;
    this.settings = settings;
    columns = header.columns();
    numbers = new Numbers(header.size() > 1 ? separator : null, settings.options());
    dates = new Dates(settings.dateOrder());
  }

  Result<T> parse(Row row) {
    Issue malformed = malformed(row);
    if (malformed != null) {
      return Result.err(malformed);
    }
    Map<String, String> values = new LinkedHashMap<>();
    Map<Integer, Issue> doubts = new HashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (column.isRead()) {
        String cell = Numbers.withPlainMinus(cell(row, i), column);
        Issue doubt = numbers.doubt(cell, column);
        values.put(column.key(), doubt == null ? cell : spoil(cell));
        if (doubt != null) {
          doubts.put(i, doubt);
        }
      }
    }
    Result<T> result = parser.parse(Input.strings(values), settings.options());
    if (!result.isOk() && respellDates(result.issues(), values)) {
      result = parser.parse(Input.strings(values), settings.options());
    }
    return result.isOk() ? result : locate(result.issues(), row, doubts);
  }

  /** Makes a cell in doubt one bad value, which the parser refuses among the row's other issues. */
  private static String spoil(String cell) {
    return cell.replace(',', ' ') + "?";
  }

  private String cell(Row row, int index) {
    String cell = index < row.cells().size() ? row.cells().get(index) : "";
    return header.isPadded() && !row.quoted().get(index) ? Row.strip(cell) : cell;
  }

  private @Nullable Issue malformed(Row row) {
    if (row.tooLarge()) {
      return Problems.rowTooLarge(settings.options().maxBytes()).withLocation(row.location());
    }
    List<String> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      if (DecodingReader.hasUndecoded(cells.get(i))) {
        return Problems.encoding().withLocation(row.location(i));
      }
    }
    if (row.width() > columns.size()) {
      return Problems.surplusCells(row.width(), columns.size())
          .withLocation(row.location(row.width() - 1));
    }
    if (!settings.raggedRows() && (cells.size() < columns.size() || cells.size() > header.size())) {
      return Problems.ragged(cells.size(), columns.size())
          .withLocation(row.location(Math.min(cells.size(), header.size())));
    }
    for (int i = 0; i < row.width(); i++) {
      if (columns.get(i).use() == Column.Use.REJECTED && !Row.isBlank(cells.get(i))) {
        return Problems.namelessColumn().withLocation(row.location(i));
      }
    }
    return null;
  }

  /** Only the parser knows which cells are dates, so its issues say which to put in ISO form. */
  private boolean respellDates(List<Issue> issues, Map<String, String> values) {
    boolean changed = false;
    for (Issue issue : issues) {
      int index = header.indexOf(issue);
      if (index >= 0) {
        String key = columns.get(index).key();
        String iso = dates.toIso(issue, values.getOrDefault(key, ""));
        changed |= iso != null && !iso.equals(values.put(key, iso));
      }
      changed |= respellDates(issue.causes(), values);
    }
    return changed;
  }

  private Result<T> locate(List<Issue> issues, Row row, Map<Integer, Issue> doubts) {
    return Result.err(issues.stream().map(issue -> locate(issue, row, doubts)).toList());
  }

  private Issue locate(Issue issue, Row row, Map<Integer, Issue> doubts) {
    int index = header.indexOf(issue);
    if (index < 0) {
      return issue.withLocation(row.location());
    }
    Issue clearer = doubts.get(index);
    if (clearer == null) {
      String cell = Row.strip(cell(row, index));
      clearer = numbers.explain(issue, cell);
      clearer = clearer != null ? clearer : dates.explain(issue, cell);
      for (Map.Entry<String, Object> param : issue.params().entrySet()) {
        clearer = clearer == null ? null : clearer.withParam(param.getKey(), param.getValue());
      }
    }
    Issue placed = clearer == null ? issue : Header.at(issue.path().segments(), clearer);
    return placed.withLocation(row.location(index));
  }
}
