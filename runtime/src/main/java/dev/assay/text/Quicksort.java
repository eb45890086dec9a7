package dev.assay.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;

/**
 * Sorts ints in place. The JDK sorts them only by their value, and may copy the whole range to do
 * so. Pivots are random, so no input is slow.
 */
final class Quicksort {
  /** A copy of this many ints does no harm. */
  private static final int LEFT_TO_JDK = 1 << 15;

  private Quicksort() {}

  /** Sorts a range by the keys of its ints, and those with equal keys by their value. */
  static <K> void sort(int[] all, int from, int to, IntFunction<K> keyOf, Comparator<K> order) {
    if (to - from < 2) {
      return;
    }
    K pivot = keyOf.apply(all[ThreadLocalRandom.current().nextInt(from, to)]);
    int less = from;
    int greater = to;
    for (int at = from; at < greater; ) {
      int value = all[at];
      int comparison = order.compare(keyOf.apply(value), pivot);
      int other = comparison > 0 ? --greater : comparison < 0 ? less++ : at;
      all[at] = all[other];
      all[other] = value;
      at += comparison > 0 ? 0 : 1;
    }
    sort(all, from, less, keyOf, order);
    sort(all, less, greater);
    sort(all, greater, to, keyOf, order);
  }

  /** Sorts a range of different ints by their value. */
  static void sort(int[] all, int from, int to) {
    if (to - from <= LEFT_TO_JDK) {
      Arrays.sort(all, from, to);
    } else {
      // Ints that are close have one key, and are then few enough for the JDK.
      sort(all, from, to, value -> value / LEFT_TO_JDK, Integer::compare);
    }
  }
}
