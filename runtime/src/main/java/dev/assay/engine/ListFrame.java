package dev.assay.engine;

import dev.assay.spi.Items;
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
  @Nullable ListFrame<?> nextSpare;

  /** Where this list begins on the cursor's stack of items. */
  int first;

  private boolean hasNull;

  /** The indexes that a form wrote, where they are not the places in the list. */
  private @Nullable Map<Integer, Object> written;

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
    if (position != in.stack().size - first || key != null) {
      noteIndex();
    }
    in.stack().push(log.count == mark ? item : failed());
  }

  private void noteIndex() {
    written = written == null ? new HashMap<>() : written;
    written.put(in.stack().size - first, key != null ? key : position);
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
  public List<T> toList() {
    List<T> list = in.stack().pop(first, hasNull);
    if (written != null) {
      log.renumbered = Map.entry(list, written);
      written = null;
    }
    hasNull = false;
    log.leave();
    nextSpare = in.spareList;
    in.spareList = this;
    return list;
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
