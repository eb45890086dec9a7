package dev.assay.match;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton over code points, which the processor compiled from a pattern.
 *
 * <h2>Table format</h2>
 *
 * <p>Generated code holds tables, so every version of the format must stay readable. A table is the
 * version character {@code 1} and then numbers. A number is written in base 32, most significant
 * digit first; its last digit counts up from {@code 0} (U+0030) and any other from {@code ]}
 * (U+005D). The numbers are:
 *
 * <ol>
 *   <li>The counts of states, classes and ranges. State 0 rejects whatever follows and is counted
 *       but not written; state 1 is the start. The code points of a class all behave alike.
 *   <li>For each range, its size and its class. The ranges cover U+0000 to U+10FFFF in order.
 *   <li>For each state from 1, whether it accepts (1 or 0), then runs that cover the classes in
 *       order. A run is a count of classes and their target: 0 for state 0, {@code 2d} for the
 *       state {@code d} further on, {@code 2d + 1} for the state {@code d} back (1 is itself).
 * </ol>
 */
public final class Automaton {
  private static final int ASCII = 128;
  private static final int START = 1;

  /** Keeps {@link #asciiTargets} within 64 KiB. */
  private static final int MAX_DIRECT_STATES = 256;

  private final boolean[] accepting;
  private final int[] rangeStarts;

  /** For each range, where its class's column begins in {@link #targets}. */
  private final int[] rangeColumns;

  private final int[] asciiColumns = new int[ASCII];

  /** A column for each class, indexed by state. */
  private final char[] targets;

  /** A column for each ASCII character; empty, with a stride of 0, in a large automaton. */
  private final char[] asciiTargets;

  private final int asciiStride;

  /** For each ASCII character, every state's target in four bits; null above sixteen states. */
  private final long @Nullable [] packedTargets;

  /** For the same automata, whether each state accepts, in the lowest of its four bits. */
  private final long packedAccepting;

  /**
   * Decodes a table.
   *
   * @throws IllegalArgumentException if the table is of a version that this runtime does not know
   */
  public Automaton(String table) {
    if (!table.startsWith("1")) {
      throw new IllegalArgumentException(
          "This pattern was compiled by a newer assay-processor; upgrade assay-runtime to match");
    }
    int[] position = {1};
    int states = read(table, position);
    int classes = read(table, position);
    int ranges = read(table, position);

    rangeStarts = new int[ranges];
    rangeColumns = new int[ranges];
    for (int range = 0, start = 0; range < ranges; range++) {
      int end = start + read(table, position);
      rangeStarts[range] = start;
      rangeColumns[range] = read(table, position) * states;
      for (int c = start; c < end && c < ASCII; c++) {
        asciiColumns[c] = rangeColumns[range];
      }
      start = end;
    }

    accepting = new boolean[states];
    targets = new char[classes * states];
    for (int state = START; state < states; state++) {
      accepting[state] = read(table, position) == 1;
      for (int cell = state; cell < targets.length; ) {
        int run = read(table, position);
        int jump = read(table, position);
        int target = jump == 0 ? 0 : jump % 2 == 0 ? state + jump / 2 : state - jump / 2;
        for (; run > 0; run--, cell += states) {
          targets[cell] = (char) target;
        }
      }
    }

    asciiStride = states <= MAX_DIRECT_STATES ? states : 0;
    asciiTargets = new char[ASCII * asciiStride];
    for (int c = 0; c < ASCII; c++) {
      System.arraycopy(targets, asciiColumns[c], asciiTargets, c * asciiStride, asciiStride);
    }
    packedTargets = states <= 16 ? new long[ASCII] : null;
    for (int cell = 0; packedTargets != null && cell < asciiTargets.length; cell++) {
      packedTargets[cell / states] |= (long) asciiTargets[cell] << (cell % states * 4);
    }
    long bits = 0;
    for (int state = START; packedTargets != null && state < states; state++) {
      bits |= accepting[state] ? 1L << (4 * state) : 0;
    }
    packedAccepting = bits;
  }

  /** Returns whether the whole text matches. A lone surrogate is a code point of its own. */
  public boolean matches(String text) {
    long[] packed = packedTargets;
    if (packed == null) {
      return matchesByTable(text);
    }
    // No load waits for the state, which is the low six bits of the distance to shift by. By the
    // table, validating an order takes 8% longer.
    long shift = 4 * START;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= packed.length) {
        return matchesFrom(text, 0, START);
      }
      shift = packed[c] >>> shift << 2;
    }
    return (packedAccepting >>> shift & 1) != 0;
  }

  private boolean matchesByTable(String text) {
    char[] table = asciiTargets;
    int stride = asciiStride;
    int state = START;
    for (int i = 0; i < text.length(); i++) {
      // Only the addition waits for the last load, and the bounds check is the ASCII check too.
      int cell = text.charAt(i) * stride + state;
      if (cell < 0 || cell >= table.length) {
        return matchesFrom(text, i, state);
      }
      state = table[cell];
    }
    return accepting[state];
  }

  private boolean matchesFrom(String text, int index, int state) {
    while (index < text.length() && state != 0) {
      int c = text.codePointAt(index);
      index += Character.charCount(c);
      state = targets[(c < ASCII ? asciiColumns[c] : column(c)) + state];
    }
    return accepting[state];
  }

  private int column(int codePoint) {
    int found = Arrays.binarySearch(rangeStarts, codePoint);
    return rangeColumns[found >= 0 ? found : -found - 2];
  }

  private static int read(String table, int[] position) {
    int value = 0;
    char digit;
    while ((digit = table.charAt(position[0]++)) >= ']') {
      value = (value + digit - ']') * 32;
    }
    return value + digit - '0';
  }
}
