package dev.assay.engine;

import dev.assay.spi.Items;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An array that is read as a list.
 *
 * @param <T> the type of an item
 */
public final class ListFrame<T> extends Frame implements Items<T> {
  private @Nullable Object[] items = new Object[4];
  private int size;
  private boolean hasNull;

  /** The indexes that a form wrote, where they are not the places in the list. */
  private @Nullable Map<Integer, Object> written;

  ListFrame(Walker in) {
    super(in);
  }

  void begin() {
    position = -1;
    size = 0;
    hasNull = false;
  }

  @Override
  public boolean next() {
    mark = context.count;
    return !context.stopped && in.nextItem(this);
  }

  /** Notes the index that a form gave the item in hand, which may be more than an int holds. */
  public void numberItem() {
    if (position != size || key != null) {
      written = written == null ? new HashMap<>() : written;
      written.put(size, key != null ? key : position);
    }
  }

  @Override
  public void add(@Nullable T item) {
    int count = size;
    if (count == items.length) {
      items = Arrays.copyOf(items, count < 1024 ? 4 * count : count + count / 2);
    }
    items[count] = context.count == mark && item != null ? item : unusual(item);
    size = count + 1;
  }

  private @Nullable Object unusual(@Nullable T item) {
    if (context.count == mark) {
      hasNull = true;
      return item;
    }
    if (key == null) {
      context.at(position);
    } else {
      context.atKey(key);
    }
    return DuplicateDetector.invalid();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Items are as they were added.
  public List<T> toList() {
    Object[] all = items;
    // Naming the items spares the copy that List.of makes of an array.
    List<?> list =
        switch (hasNull ? -1 : size) {
          case -1 -> Collections.unmodifiableList(Arrays.asList(Arrays.copyOf(all, size)));
          case 0 -> List.of();
          case 1 -> List.of(all[0]);
          case 2 -> List.of(all[0], all[1]);
          case 3 -> List.of(all[0], all[1], all[2]);
          default -> List.of(size == all.length ? all : Arrays.copyOf(all, size));
        };
    if (written != null) {
      context.renumbered = Map.entry(list, written);
      written = null;
    }
    context.leave();
    return (List<T>) list;
  }

  @Override
  public Set<T> toSet(List<T> list) {
    Set<T> set = new LinkedHashSet<>();
    DuplicateDetector distinct = new DuplicateDetector(context);
    for (int i = 0; i < list.size() && !context.stopped; i++) {
      if (distinct.add(list.get(i))) {
        set.add(list.get(i));
      }
    }
    return Collections.unmodifiableSet(set);
  }
}
