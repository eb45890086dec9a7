package dev.assay.text;

import dev.assay.engine.NameTable;
import dev.assay.scalar.Blanks;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values in an open record, map or list, and how far the reader has come through them. */
final class Children {
  /** Each is a {@link KeyNode}, or text that is not blank. */
  final Object[] values;

  /** For each value, its index among the record's keys, or in the list. */
  final int[] indexes;

  /** The container itself, which is the reader's current value again at its end. */
  @Nullable Object parent;

  /** Whether blank items keep their places. */
  boolean tuple;

  int next;

  /** The next component to check for a missing key, after the given keys have been read. */
  int missing;

  /** The reader's {@code valuesUsed} before an optional key was read, or -1 after any other key. */
  int usedBefore = -1;

  /** Whether the current value stands for a required key that was not given. */
  boolean absent;

  private Children(int size) {
    values = new Object[size];
    indexes = new int[size];
  }

  static Children of(List<KeyNode> nodes) {
    Children children = new Children(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      children.values[i] = nodes.get(i);
      children.indexes[i] = nodes.get(i).index;
    }
    return children;
  }

  /**
   * Returns the values of a map whose keys are all exactly a record's, so that none needs to be
   * taken apart; or null for any other map, and for one that may be too large.
   */
  static @Nullable Children ofExact(Map<?, ?> strings, NameTable names, long maxBytes) {
    int size = strings.size();
    if (size > names.size()) {
      return null;
    }
    Children children = new Children(size);
    int count = 0;
    long chars = 0;
    for (Map.Entry<?, ?> entry : strings.entrySet()) {
      if (count == size
          || !(entry.getKey() instanceof String key)
          || !(entry.getValue() instanceof String text)) {
        return null;
      }
      int index = names.find(key);
      if (index < 0) {
        return null;
      }
      chars += key.length() + text.length();
      children.indexes[count] = index;
      children.values[count++] = Blanks.isBlank(text) ? KeyNode.BLANK : text;
    }
    return count == size && 3 * chars + size <= maxBytes ? children : null;
  }
}
