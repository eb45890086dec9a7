package dev.assay.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Unpacks the long lists that generated code holds as one string. An array literal takes code for
 * each item, and a method can hold only 64 KiB of that. Each item is its length, a colon and its
 * text.
 */
public final class Packed {
  private Packed() {}

  /** Returns the items. */
  public static String[] texts(String packed) {
    List<String> items = new ArrayList<>();
    for (int at = 0; at < packed.length(); ) {
      int start = packed.indexOf(':', at) + 1;
      int end = start + Integer.parseInt(packed, at, start - 1, 10);
      items.add(packed.substring(start, end));
      at = end;
    }
    return items.toArray(new String[0]);
  }

  /** Returns the items of each item. */
  public static String[][] rows(String packed) {
    return Arrays.stream(texts(packed)).map(Packed::texts).toArray(String[][]::new);
  }

  /** Returns the items as numbers. */
  public static int[] numbers(String packed) {
    return Arrays.stream(texts(packed)).mapToInt(Integer::parseInt).toArray();
  }
}
