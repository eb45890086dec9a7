package dev.assay.csv;

import dev.assay.Issue;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file whose header has been found and matched, and whose rows remain to be read. */
record Body(RowSource rows, Header header, @Nullable Character separator) {
  static Body ofText(Reader in, Layout layout, ReadSettings settings)
      throws IOException, UnreadableException {
    FileStart start = FileStart.read(in);
    Dialect dialect = Dialect.find(start, layout, settings);
    RowSource rows =
        new TextRows(start.text(), dialect.separator(), settings, settings.options.maxBytes());
    if (in instanceof DecodingReader decoder) {
      rows = new EncodingWarning(rows, decoder, settings.options);
    }
    return of(rows, dialect.headerRow(), dialect.separator(), null, layout, settings);
  }

  static Body ofTable(Table table, Layout layout, ReadSettings settings)
      throws IOException, UnreadableException {
    RowSource rows = new TableRows(table);
    if (settings.headerRow > 0 || settings.columns != null) {
      return of(rows, settings.headerRow, null, table, layout, settings);
    }
    List<Row> top = new ArrayList<>();
    long headerRow = Dialect.findHeader(rows, top, layout);
    return of(RowSource.of(top, rows), headerRow, null, table, layout, settings);
  }

  private static Body of(
      RowSource rows,
      long headerRow,
      @Nullable Character separator,
      @Nullable Table table,
      Layout layout,
      ReadSettings settings)
      throws IOException, UnreadableException {
    Row first = rows.next();
    while (first != null && (headerRow > 0 ? first.number() < headerRow : first.isEmpty())) {
      first = rows.next();
    }
    List<String> names = settings.columns;
    Header header;
    RowSource data = rows;
    if (names != null) {
      long number = first == null ? 1 : first.number();
      Row given = new Row(number, names, new BitSet(), false, List.of(), table);
      header = Header.given(given, layout, first == null ? given : first);
      data =
          first == null || first.number() == headerRow ? rows : RowSource.of(List.of(first), rows);
    } else if (first != null) {
      header = Header.of(first, layout);
    } else {
      throw new UnreadableException(
          CsvIssues.noHeader().withLocation(table == null ? "row 1" : table.location(1)));
    }
    List<Issue> issues = header.issues();
    if (!issues.isEmpty()) {
      throw new UnreadableException(issues);
    }
    settings.options.warnings().ifPresent(header.droppedColumns()::forEach);
    return new Body(new DataRows(data, header, settings), header, separator);
  }
}
