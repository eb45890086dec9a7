package dev.assay.csv;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a file in order, empty ones too. */
interface RowSource {
  /** Returns the next row, or null at the end. */
  @Nullable Row next() throws IOException, UnreadableException;

  /** Returns rows that were read ahead, and then the rest. */
  static RowSource of(List<Row> first, RowSource rest) {
    Deque<Row> waiting = new ArrayDeque<>(first);
    return () -> waiting.isEmpty() ? rest.next() : waiting.remove();
  }
}
