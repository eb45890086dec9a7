package dev.assay.csv;

import dev.assay.Issue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A file's header, matched with the columns that the record knows. */
final class Header {
  private final Row row;
  private final Layout layout;
  private final List<Column> columns;
  private final Map<List<String>, Integer> indexes = new HashMap<>();
  private final boolean padded;

  /** Matches the file's own header. */
  static Header of(Row row, Layout layout) {
    return new Header(row, layout, layout.columns(row.cells().subList(0, row.width())), row);
  }

  /** Matches names that stand in for a header. The file's first row shows whether it is padded. */
  static Header given(Row names, Layout layout, Row first) {
    List<Column> columns =
        names.cells().stream()
            .map(name -> name.isEmpty() ? Column.SKIPPED : layout.column(name))
            .toList();
    return new Header(names, layout, columns, first);
  }

  private Header(Row row, Layout layout, List<Column> columns, Row first) {
    this.row = row;
    this.layout = layout;
    this.columns = columns;
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).isRead()) {
        indexes.putIfAbsent(columns.get(i).path(), i);
      }
    }
    padded =
        first.table() == null
            && first.width() > 1
            && IntStream.range(1, first.width()).allMatch(index -> followsSpace(first, index));
  }

  private static boolean followsSpace(Row row, int index) {
    List<String> cells = row.cells();
    return (!row.quoted().get(index) && cells.get(index).startsWith(" "))
        || (!row.quoted().get(index - 1) && cells.get(index - 1).endsWith(" "));
  }

  /** Returns the columns up to the last that has a name. */
  List<Column> columns() {
    return columns;
  }

  /** Returns the number of cells, with the empty ones at the end. */
  int size() {
    return row.cells().size();
  }

  /** Returns whether there is a space beside every separator, which then is layout, not data. */
  boolean isPadded() {
    return padded;
  }

  /** Returns whether this is the header once more, as in files that were joined. */
  boolean isRepeatedBy(Row other) {
    if (columns.size() < 2 || other.tooLarge() || other.width() != columns.size()) {
      return false;
    }
    for (int i = 0; i < columns.size(); i++) {
      if (!Row.strip(other.cells().get(i)).equals(Row.strip(row.cells().get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index of the column that an issue is in, or -1 if it is not in one alone. */
  int indexOf(Issue issue) {
    List<String> path = issue.path().segments().stream().map(String::valueOf).toList();
    for (int end = path.size(); end > 0; end--) {
      Integer index = indexes.get(path.subList(0, end));
      if (index != null) {
        return index;
      }
    }
    return -1;
  }

  /** Returns a warning for each column that has a name, but is not read. */
  List<Issue> droppedColumns() {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).use() == Column.Use.DROPPED && !columns.get(i).key().isEmpty())
        .mapToObj(
            i -> at(columns.get(i).path(), CsvIssues.unknownColumn()).withLocation(row.location(i)))
        .toList();
  }

  /** Returns every reason why no row can be read under this header. */
  List<Issue> issues() {
    if (row.tooLarge()) {
      return List.of(CsvIssues.headerTooLarge().withLocation(row.location()));
    }
    List<Issue> issues = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      if (DecodingReader.hasUndecoded(row.cells().get(i))) {
        return List.of(CsvIssues.encoding().withLocation(row.location(i)));
      }
      int first = column.isRead() ? indexes.getOrDefault(column.path(), i) : i;
      if (first != i) {
        issues.add(
            at(column.path(), CsvIssues.repeatedColumn(first + 1)).withLocation(row.location(i)));
      } else if (column.use() == Column.Use.REJECTED && !column.key().isEmpty()) {
        Issue unknown =
            layout.takesAnyColumn() ? CsvIssues.shadowedColumn() : CsvIssues.unknownColumn();
        issues.add(at(column.path(), unknown).withLocation(row.location(i)));
      }
    }
    List<List<String>> missing = layout.missing(columns);
    if (indexes.isEmpty()) {
      // This row may well be data, which paths must not repeat.
      issues.clear();
      issues.add(CsvIssues.noKnownColumn().withLocation(row.location()));
    }
    missing.forEach(
        path -> issues.add(at(path, CsvIssues.missingColumn()).withLocation(row.location())));
    return issues;
  }

  /** Returns the issue moved under a path of keys and indexes. */
  static Issue at(List<?> path, Issue issue) {
    Issue moved = issue;
    for (int i = path.size() - 1; i >= 0; i--) {
      Object segment = path.get(i);
      moved = segment instanceof Integer index ? moved.at(index) : moved.at(segment.toString());
    }
    return moved;
  }
}
