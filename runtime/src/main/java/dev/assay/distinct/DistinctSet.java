package dev.assay.distinct;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set over {@link DistinctValues}. Filling a {@code HashSet} could take quadratic time. */
public final class DistinctSet extends AbstractSet<@Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient DistinctValues items;
  private final int invalid;

  private DistinctSet(DistinctValues items, int invalid) {
    this.items = items;
    this.invalid = invalid;
  }

  /**
   * Returns an unmodifiable set. Invalid items count towards its size, for checks of that alone.
   */
  @SuppressWarnings("unchecked") // The caller added only such items.
  public static <T> Set<T> of(DistinctValues items, int invalid) {
    if (items.size() == 1 && invalid == 0) {
      return (Set<T>) Collections.singleton(items.values().get(0));
    }
    return items.size() + invalid == 0
        ? Collections.emptySet()
        : (Set<T>) Collections.unmodifiableSet(new DistinctSet(items, invalid));
  }

  @Override
  public int size() {
    return items.size() + invalid;
  }

  @Override
  public boolean contains(@Nullable Object item) {
    return items.indexOf(item) >= 0;
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    return items.values().iterator();
  }

  /** Hashes differ from one run to the next. */
  private Object writeReplace() {
    return new LinkedHashSet<>(this);
  }
}
