package dev.assay.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The indexes that a form gave the items of a list, where they are not 0, 1, 2 and so on. */
public final class InputIndexes {
  /** For each item, how much greater its index is; or the complement of an offset in the digits. */
  private int[] gaps = new int[8];

  /** The indexes that are too large for an int, each with a comma after it. */
  private final StringBuilder digits = new StringBuilder();

  /** Notes an item's index, which is given as text if it is too large. */
  public void put(int item, int index, @Nullable Object large) {
    if (item >= gaps.length) {
      gaps = Arrays.copyOf(gaps, item + item / 4);
    }
    gaps[item] = large == null ? index - item : ~digits.length();
    if (large != null) {
      digits.append(large).append(',');
    }
  }

  Object get(int item) {
    int gap = item < gaps.length ? gaps[item] : 0;
    return gap >= 0 ? (Object) (item + gap) : digits.substring(~gap, digits.indexOf(",", ~gap));
  }
}
