package dev.assay.text;

import dev.assay.engine.NameTable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a map whose keys are all exactly a record's, so that none is taken apart. */
final class ExactFields extends Children {
  private final int[] indexes;
  private final Object[] values;
  private int at;

  private ExactFields(int size) {
    indexes = new int[size];
    values = new Object[size];
  }

  /** Returns null for any other map, and for one that may be too large. */
  static @Nullable ExactFields of(Map<?, ?> strings, NameTable names, long maxBytes) {
    int size = strings.size();
    if (size > names.size()) {
      return null;
    }
    ExactFields fields = new ExactFields(size);
    int count = 0;
    long chars = 0;
    for (Map.Entry<?, ?> entry : strings.entrySet()) {
      if (count == size
          || !(entry.getKey() instanceof String key)
          || !(entry.getValue() instanceof String text)
          || (fields.indexes[count] = names.find(key)) < 0) {
        return null;
      }
      chars += key.length() + text.length();
      fields.values[count++] = KeyNode.orBlank(text);
    }
    return count == size && 3 * chars + size <= maxBytes ? fields : null;
  }

  @Override
  boolean next() {
    if (at == values.length) {
      return false;
    }
    index = indexes[at];
    value = values[at++];
    return true;
  }
}
