package dev.assay.engine;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Sees collections and arrays of any kind alike. */
public final class Containers {
  private Containers() {}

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
