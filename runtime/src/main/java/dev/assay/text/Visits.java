package dev.assay.text;

import dev.assay.engine.NameTable;
import dev.assay.scalar.Blanks;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values in an open record, map or list, and how far the cursor has come through them. */
final class Visits {
  /** Each is a {@link Group}, or text that is not blank. */
  final Object[] values;

  /** For each value, the slot of its key or its index. */
  final int[] slots;

  /** The value in hand before it was opened. */
  @Nullable Object parent;

  int next;

  /** The next component to look at, once the given keys are through. */
  int missing;

  /** The cursor's count of uses before an optional key was read, or -1 after any other key. */
  int usesBefore = -1;

  /** Whether the value in hand stands for a required key that was not given. */
  boolean absent;

  private Visits(int size) {
    values = new Object[size];
    slots = new int[size];
  }

  static Visits of(List<Group> groups) {
    Visits visits = new Visits(groups.size());
    for (int i = 0; i < groups.size(); i++) {
      visits.values[i] = groups.get(i);
      visits.slots[i] = groups.get(i).slot;
    }
    return visits;
  }

  /**
   * Returns the values of a map whose keys are all exactly a record's, so that none needs to be
   * taken apart; or null for any other map, and for one that may be too large.
   */
  static @Nullable Visits ofExact(Map<?, ?> strings, NameTable names, long maxBytes) {
    int size = strings.size();
    if (size > names.size()) {
      return null;
    }
    Visits visits = new Visits(size);
    int count = 0;
    long chars = 0;
    for (Map.Entry<?, ?> entry : strings.entrySet()) {
      if (count == size
          || !(entry.getKey() instanceof String key)
          || !(entry.getValue() instanceof String text)) {
        return null;
      }
      int slot = names.find(key);
      if (slot < 0) {
        return null;
      }
      chars += key.length() + text.length();
      visits.slots[count] = slot;
      visits.values[count++] = Blanks.isBlank(text) ? Group.BLANK : text;
    }
    return count == size && 3 * chars + size <= maxBytes ? visits : null;
  }
}
