package dev.assay.csv;

import dev.assay.Encoder;
import dev.assay.csv.WrittenColumns.Written;
import dev.assay.spi.Encoders;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a value into the cells of its row.
 *
 * @param exact whether a value that would not read back is refused
 * @param decimalSign what stands between a number's whole part and its fraction
 */
record RowCells<T>(Encoder<T> encoder, List<Written> columns, boolean exact, char decimalSign) {
  List<String> header() {
    return columns.stream().map(Written::name).toList();
  }

  /** Throws an {@link IllegalArgumentException} for a value that is refused. */
  List<String> of(T value) {
    Map<String, String> strings = exact ? encoder.toStrings(value) : Map.of();
    Map<?, ?> tree = encoder.toTree(value) instanceof Map<?, ?> entries ? entries : Map.of();
    for (Object key : tree.keySet()) {
      if (columns.stream().noneMatch(column -> column.path().get(0).equals(key))) {
        // The key is the user's data, so it is not repeated.
        throw refusal("it has a key without a column; name each with withOtherColumns");
      }
    }
    List<String> cells = new ArrayList<>();
    for (Written column : columns) {
      String cell = cell(at(tree, column.path()), strings.get(column.name()), column);
      if (!StandardCharsets.UTF_8.newEncoder().canEncode(cell)) {
        throw refusal(column.name() + " has half of a surrogate pair");
      }
      cells.add(cell);
    }
    boolean skipped =
        cells.stream().allMatch(Row::isBlank) || (cells.size() > 1 && cells.equals(header()));
    if (exact && skipped) {
      throw refusal("a reader skips a row that is empty, or is the header once more");
    }
    return cells;
  }

  /** {@code checked} is the text that is known to read back, if the value has a single one. */
  private String cell(@Nullable Object value, @Nullable String checked, Written column) {
    if (value == null) {
      if (exact && checked == null && column.isPatch()) {
        throw refusal(column.name() + " is an absent Patch, and an empty cell would clear it");
      }
      return "";
    }
    if (column.isNumber() && decimalSign != '.') {
      // A list stays JSON, where its commas cannot be taken for decimal signs.
      return value instanceof Number ? json(value).replace('.', decimalSign) : json(value);
    }
    if (checked != null) {
      return checked;
    }
    if (exact && column.takesText() && (value instanceof Map || value instanceof List)) {
      throw refusal(
          column.name()
              + " has parts, but its cell would be read as text; see withReadBackChecked");
    }
    if (!exact && value instanceof List<?> items && areSimple(items)) {
      return items.stream().map(RowCells::text).collect(Collectors.joining(","));
    }
    return text(value);
  }

  private static boolean areSimple(List<?> items) {
    return items.stream()
        .allMatch(
            item -> item instanceof Number || (item instanceof String text && !text.contains(",")));
  }

  private static String text(Object value) {
    return value instanceof String text ? text : json(value);
  }

  private static String json(Object value) {
    return Encoders.byClass().toJson(value);
  }

  private static @Nullable Object at(Map<?, ?> tree, List<String> path) {
    Object node = tree;
    for (String key : path) {
      node = node instanceof Map<?, ?> entries ? entries.get(key) : null;
    }
    return node;
  }

  private static IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("Cannot write the value: " + reason);
  }
}
