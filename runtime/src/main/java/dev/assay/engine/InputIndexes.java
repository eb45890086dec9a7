package dev.assay.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The indexes that a form gave the items of a list, where they are not 0, 1, 2 and so on. */
public final class InputIndexes {
  /** For each item, how many indexes were left out before it; or -1 if it is in the digits. */
  private byte[] gaps = new byte[8];

  /** The indexes that a byte cannot tell, each with a comma after it, and L before a large one. */
  private final StringBuilder digits = new StringBuilder();

  /** How much greater than its own the last item's index is. */
  private int ahead;

  /** How far {@link #get} has come. Issues are mostly in the order of the items. */
  private int reached = Integer.MAX_VALUE;

  private int offset;
  private Object index = -1;

  /** Notes an item's index, which is given as text if it is too large for an int. */
  public void put(int item, int given, @Nullable Object large) {
    if (item >= gaps.length) {
      gaps = Arrays.copyOf(gaps, item + item / 4);
    }
    int gap = given - item - ahead;
    ahead += gap;
    gaps[item] = (byte) (large == null && gap >= 0 && gap <= Byte.MAX_VALUE ? gap : -1);
    if (gaps[item] < 0) {
      digits.append(large != null ? "L" + large : given).append(',');
    }
  }

  Object get(int item) {
    if (item < reached) {
      reached = -1;
      offset = 0;
      index = -1;
    }
    while (reached < item) {
      int gap = ++reached < gaps.length ? gaps[reached] : 0;
      if (gap >= 0) {
        index = index instanceof Integer last ? last + gap + 1 : index;
      } else {
        String text = digits.substring(offset, digits.indexOf(",", offset));
        offset += text.length() + 1;
        index = text.startsWith("L") ? text.substring(1) : Integer.valueOf(text);
      }
    }
    return index;
  }
}
