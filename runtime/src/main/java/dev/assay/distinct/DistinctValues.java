package dev.assay.distinct;

import dev.assay.engine.Containers;
import dev.assay.engine.ParseContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that keeps the first of each value, in order. Numbers are equal by value.
 *
 * <p>It starts with quick hashes, which trust the hash codes of strings and records. After a few
 * collisions it switches to thorough ones, which input cannot make collide.
 */
public final class DistinctValues {
  private static final int COLLISIONS_BEFORE_SWITCH = 16;

  private final List<@Nullable Object> values = new ArrayList<>();
  private long[] hashes = new long[4];

  /** Open addressing, at most half full. A cell holds an index plus one, or 0 if it is free. */
  private int[] table = new int[8];

  private int size;
  private boolean thorough;
  private long collisions;

  /** The hashes of the values that came after {@link #keepOnlyHashes}. */
  private @Nullable Hashes unkept;

  /**
   * Returns which items repeat an earlier one. It takes a sixteenth of them at a time, because a
   * table of all would need many times the bytes that the input has for them.
   */
  public static BitSet repeats(Collection<?> items, ParseContext context) {
    byte[] parts = new byte[items.size()];
    int index = 0;
    for (Object item : items) {
      parts[index++] = (byte) (ValueHash.of(item, true) >>> 60);
    }
    BitSet repeats = new BitSet();
    for (int part = 0; part < 16; part++) {
      DistinctValues distinct = new DistinctValues();
      index = 0;
      for (Object item : items) {
        if (parts[index++] == part && !distinct.add(item, context)) {
          repeats.set(index - 1);
        }
      }
    }
    return repeats;
  }

  /** Returns whether the value is new, and adds it if so. */
  public boolean add(@Nullable Object value, ParseContext context) {
    if (context.isStopped() || Containers.INVALID.equals(value)) {
      return true;
    }
    long hash = ValueHash.of(value, thorough);
    for (int cell = (int) hash; table[cell & (table.length - 1)] != 0; cell++) {
      int index = table[cell & (table.length - 1)] - 1;
      if (hashes[index] == hash) {
        if (ValueEquality.equal(values.get(index), value, context)) {
          return false;
        }
        collisions++;
      }
    }
    if (unkept == null) {
      append(value, hash);
    } else if (unkept.add(hash)) {
      size++;
    } else {
      return false;
    }
    if (collisions > COLLISIONS_BEFORE_SWITCH) {
      switchToThoroughHashes();
    }
    // Only a class with its own equals, or one that is closed to reflection, can get here.
    if (collisions > 64L * size + (1 << 20)) {
      context.limit("limit.collisions", "limit", "collisions");
    }
    return true;
  }

  private void append(@Nullable Object value, long hash) {
    values.add(value);
    if (size == hashes.length) {
      hashes = Arrays.copyOf(hashes, size + size / 2);
    }
    hashes[size++] = hash;
    if (2 * size > table.length) {
      rebuild(2 * table.length);
    } else {
      insert(size - 1);
    }
  }

  private void insert(int index) {
    int cell = (int) hashes[index];
    while (table[cell & (table.length - 1)] != 0) {
      cell++;
    }
    table[cell & (table.length - 1)] = index + 1;
  }

  private void rebuild(int capacity) {
    table = new int[capacity];
    for (int index = 0; index < size; index++) {
      insert(index);
    }
  }

  private void switchToThoroughHashes() {
    if (!thorough) {
      thorough = true;
      for (int index = 0; index < size; index++) {
        hashes[index] = ValueHash.of(values.get(index), true);
      }
      rebuild(table.length);
    }
  }

  /** From now on, tells values apart by their 64-bit hashes alone: enough to go on counting. */
  public void keepOnlyHashes() {
    switchToThoroughHashes();
    unkept = unkept != null ? unkept : new Hashes();
  }

  public boolean keepsValues() {
    return unkept == null;
  }

  /** Returns the number of distinct values, kept or not. */
  public int size() {
    return size;
  }

  /** Returns the values that were kept. */
  public List<@Nullable Object> values() {
    return values;
  }

  /** Returns the index of the value that {@code equals} this one, or -1. Changes nothing. */
  int indexOf(@Nullable Object value) {
    long hash = ValueHash.of(value, thorough);
    for (int cell = (int) hash; table[cell & (table.length - 1)] != 0; cell++) {
      int index = table[cell & (table.length - 1)] - 1;
      if (hashes[index] == hash && Objects.equals(value, values.get(index))) {
        return index;
      }
    }
    return -1;
  }
}
