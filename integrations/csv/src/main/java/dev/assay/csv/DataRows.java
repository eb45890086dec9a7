package dev.assay.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The rows below the header that hold data: not empty, not the header again, not the footer. */
final class DataRows implements RowSource {
  private final RowSource rows;
  private final Header header;
  private final ReadSettings settings;

  /** A row is known not to be in the footer only when enough rows have followed it. */
  private final Deque<Row> ahead = new ArrayDeque<>();

  private long lastNumber;
  private boolean ended;
  private @Nullable UnreadableException failure;

  DataRows(RowSource rows, Header header, ReadSettings settings) {
    this.rows = rows;
    this.header = header;
    this.settings = settings;
  }

  @Override
  public @Nullable Row next() throws IOException, UnreadableException {
    try {
      while (!ended && ahead.size() <= settings.footerRows) {
        readOne();
      }
    } catch (UnreadableException e) {
      // The end is unknown now, so the rows that were held back count as data.
      failure = e;
      ended = true;
    }
    if (failure != null && ahead.isEmpty()) {
      throw failure;
    }
    return failure != null || ahead.size() > settings.footerRows ? ahead.remove() : null;
  }

  private void readOne() throws IOException, UnreadableException {
    Row row = rows.next();
    // A workbook leaves its empty rows out, so there they show as a gap in the numbers.
    boolean afterData = settings.footerAfterEmptyRow && lastNumber > 0;
    if (row == null || (afterData && (row.isEmpty() || row.number() > lastNumber + 1))) {
      ended = true;
    } else if (!row.isEmpty()) {
      lastNumber = row.number();
      if (!header.isRepeatedBy(row)) {
        ahead.add(row);
      }
    }
  }
}
