package dev.assay.engine;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Treats collections and arrays alike, and stands in for the members of one that has failed. */
public final class Containers {
  /**
   * Takes the place of a member that has issues or was not kept. It never counts as a duplicate.
   */
  public static final Object INVALID = new Object();

  private Containers() {}

  /** Returns a view of the items, followed by a number of {@link #INVALID} ones. */
  public static List<?> padded(List<?> items, int padding) {
    return new AbstractList<Object>() {
      @Override
      public Object get(int index) {
        return index < items.size() ? items.get(index) : INVALID;
      }

      @Override
      public int size() {
        return items.size() + padding;
      }
    };
  }

  /** Returns the items of a collection or an array, or null for anything else. */
  public static @Nullable Collection<?> items(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (value == null || !value.getClass().isArray()) {
      return null;
    }
    Object[] boxes = new Object[Array.getLength(value)];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = Array.get(value, i);
    }
    return Arrays.asList(boxes);
  }
}
