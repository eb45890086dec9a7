package dev.assay.engine;

import dev.assay.spi.Items;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An array that is read as a list.
 *
 * @param <T> the type of an item
 */
public final class ListFrame<T> extends Frame implements Items<T> {
  @Nullable ListFrame<?> nextSpare;

  /** Where this list begins on the cursor's stack of items. */
  int first;

  private boolean hasNull;

  ListFrame(Walker in) {
    super(in);
  }

  @Override
  public boolean next() {
    mark = log.count;
    return !log.stopped && in.nextItem(this);
  }

  @Override
  public void add(@Nullable T item) {
    hasNull |= item == null;
    in.push(log.count == mark ? item : failed());
  }

  private Object failed() {
    // A form's index may be more than an int holds.
    if (key == null) {
      log.at(position);
    } else {
      log.atKey(key);
    }
    return Distinct.invalid();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Items are as they were added.
  public List<T> toList() {
    Object[] all = in.stack;
    int at = first;
    // The JDK's smallest lists take a third of the memory of a wrapped array.
    List<?> list =
        switch (hasNull ? -1 : in.stackSize - at) {
          case 0 -> List.of();
          case 1 -> List.of(all[at]);
          case 2 -> List.of(all[at], all[at + 1]);
          case 3 -> List.of(all[at], all[at + 1], all[at + 2]);
          default ->
              Collections.unmodifiableList(
                  Arrays.asList(Arrays.copyOfRange(all, at, in.stackSize)));
        };
    in.stackSize = at;
    hasNull = false;
    log.leave();
    nextSpare = in.spareList;
    in.spareList = this;
    return (List<T>) list;
  }

  @Override
  public Set<T> toSet(List<T> list) {
    Set<T> set = new LinkedHashSet<>();
    Distinct distinct = new Distinct(log);
    for (int i = 0; i < list.size() && !log.stopped; i++) {
      if (distinct.add(list.get(i))) {
        set.add(list.get(i));
      }
    }
    return Collections.unmodifiableSet(set);
  }
}
