package dev.assay.csv;

import dev.assay.Encoder;
import dev.assay.csv.WrittenColumns.Written;
import dev.assay.spi.Encoders;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a value into the cells of its row, or refuses one that would not read back. */
record RowCells<T>(Encoder<T> encoder, List<Written> columns) {
  List<String> header() {
    return columns.stream().map(Written::name).toList();
  }

  List<String> of(T value) {
    Map<String, String> strings = new LinkedHashMap<>(encoder.toStrings(value));
    List<String> cells = new ArrayList<>();
    for (Written column : columns) {
      cells.add(strings.remove(column.name()));
    }
    for (int i = 0; i < cells.size(); i++) {
      Written column = columns.get(i);
      if (cells.get(i) == null) {
        cells.set(i, missing(column, value, strings));
      }
      if (!StandardCharsets.UTF_8.newEncoder().canEncode(cells.get(i))) {
        throw refusal(column.name() + " has half of a surrogate pair");
      }
    }
    if (!strings.isEmpty()) {
      // The keys are the user's data, so they are not repeated.
      throw refusal("it has a key without a column; name each with withOtherColumns");
    }
    if (cells.stream().allMatch(Row::isBlank) || (cells.size() > 1 && cells.equals(header()))) {
      throw refusal("a reader skips a row that is empty, or is the header once more");
    }
    return cells;
  }

  /** Returns the cell of a column that has no text of its own, and takes the keys below it. */
  private String missing(Written column, T value, Map<String, String> strings) {
    String name = column.name();
    if (strings
        .keySet()
        .removeIf(key -> key.startsWith(name + ".") || key.startsWith(name + "["))) {
      return Encoders.byClass().toJson(at(encoder.toTree(value), column.path()));
    }
    if (column.isPatch()) {
      throw refusal(name + " is an absent Patch, and an empty cell would clear it");
    }
    return "";
  }

  private static Object at(@Nullable Object tree, List<String> path) {
    Object node = tree;
    for (String key : path) {
      node = node instanceof Map<?, ?> entries ? entries.get(key) : null;
    }
    if (node == null) {
      throw refusal("it has a key that reads as a part of " + String.join(".", path));
    }
    return node;
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("Cannot write the row: " + reason);
  }
}
