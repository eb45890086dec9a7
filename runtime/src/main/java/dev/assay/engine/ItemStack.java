package dev.assay.engine;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items of all open lists, the innermost last. One array serves a whole parse. */
final class ItemStack {
  private @Nullable Object[] items = new Object[16];

  /** Where a list that is opened now begins. */
  int size;

  void push(@Nullable Object item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  /** Removes the items from an index on, and returns them as an unmodifiable list. */
  @SuppressWarnings({"unchecked", "NullAway"}) // Items are as they were pushed.
  <T> List<T> pop(int from, boolean hasNull) {
    Object[] all = items;
    int to = size;
    size = from;
    // The JDK's smallest lists take a third of the memory of a wrapped array.
    List<?> list =
        switch (hasNull ? -1 : to - from) {
          case 0 -> List.of();
          case 1 -> List.of(all[from]);
          case 2 -> List.of(all[from], all[from + 1]);
          case 3 -> List.of(all[from], all[from + 1], all[from + 2]);
          default -> Collections.unmodifiableList(Arrays.asList(Arrays.copyOfRange(all, from, to)));
        };
    return (List<T>) list;
  }
}
