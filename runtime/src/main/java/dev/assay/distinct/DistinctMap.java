package dev.assay.distinct;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A map over {@link DistinctValues}. Filling a {@code HashMap} could take quadratic time. */
public final class DistinctMap extends AbstractMap<@Nullable Object, @Nullable Object>
    implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient DistinctValues keys;
  private final transient List<@Nullable Object> values;
  private final int invalid;

  private DistinctMap(DistinctValues keys, List<@Nullable Object> values, int invalid) {
    this.keys = keys;
    this.values = values;
    this.invalid = invalid;
  }

  /** Returns an unmodifiable map. Invalid keys count towards its size, for checks of that alone. */
  @SuppressWarnings("unchecked") // The caller added only such keys and values.
  public static <K, V> Map<K, V> of(
      DistinctValues keys, List<@Nullable Object> values, int invalid) {
    return (Map<K, V>) Collections.unmodifiableMap(new DistinctMap(keys, values, invalid));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return keys.indexOf(key) >= 0;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    int index = keys.indexOf(key);
    return index < 0 ? null : values.get(index);
  }

  @Override
  public Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return keys.size() + invalid;
      }

      @Override
      public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
        return IntStream.range(0, values.size()).mapToObj(DistinctMap.this::entry).iterator();
      }
    };
  }

  private Entry<@Nullable Object, @Nullable Object> entry(int index) {
    return new SimpleImmutableEntry<>(keys.values().get(index), values.get(index));
  }

  /** Hashes differ from one run to the next. */
  private Object writeReplace() {
    return new LinkedHashMap<>(this);
  }
}
