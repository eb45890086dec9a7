package dev.assay.spi;

import dev.assay.Issue;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Moves the items or entries of a container that has no issues into a sorted one. */
public final class Sorted {
  private Sorted() {}

  /** Returns distinct items in their natural order, and reports those that rank the same. */
  public static <E> SortedSet<E> set(Collection<E> items, Collector issues) {
    SortedSet<E> sorted = new TreeSet<>(items);
    if (sorted.size() < items.size()) {
      issues.report(Issue.DUPLICATE, "duplicate.key", null);
    }
    return Collections.unmodifiableSortedSet(sorted);
  }

  /** Returns the constants as an {@code EnumSet}. */
  public static <E extends Enum<E>> EnumSet<E> set(Collection<E> items, Class<E> type) {
    EnumSet<E> set = EnumSet.noneOf(type);
    set.addAll(items);
    return set;
  }

  /** Returns the entries in the order of their keys, and reports keys that rank the same. */
  public static <K, V> SortedMap<K, V> map(Map<K, V> entries, Collector issues) {
    SortedMap<K, V> sorted = new TreeMap<>(entries);
    if (sorted.size() < entries.size()) {
      issues.report(Issue.DUPLICATE, "duplicate.key", null);
    }
    return Collections.unmodifiableSortedMap(sorted);
  }

  /** Returns the entries as an {@code EnumMap}. */
  public static <K extends Enum<K>, V> EnumMap<K, V> map(Map<K, V> entries, Class<K> type) {
    EnumMap<K, V> map = new EnumMap<>(type);
    map.putAll(entries);
    return map;
  }
}
