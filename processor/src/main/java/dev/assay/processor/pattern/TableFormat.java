package dev.assay.processor.pattern;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Writes and reads the table format that {@code dev.assay.match.Automaton} documents. */
final class TableFormat {
  /** A string constant holds at most 65,535 bytes. */
  private static final int MAX_LENGTH = 60_000;

  private static final String VERSION = "1";
  private static final int RADIX = 32;
  private static final char LAST_ZERO = '0';
  private static final char LEADING_ZERO = ']';

  private TableFormat() {}

  static String encode(Dfa dfa) {
    StringBuilder out = new StringBuilder(VERSION);
    write(out, dfa.rows().size(), dfa.alphabet().size(), dfa.alphabet().ranges.size());
    for (Alphabet.Range range : dfa.alphabet().ranges) {
      write(out, range.last() - range.first() + 1, range.symbol());
    }
    for (int state = Dfa.START; state < dfa.rows().size(); state++) {
      write(out, dfa.accepting().get(state) ? 1 : 0);
      int[] row = dfa.rows().get(state);
      for (int start = 0, end = 1; end <= row.length; end++) {
        if (end == row.length || row[end] != row[start]) {
          write(out, end - start, jump(state, row[start]));
          start = end;
        }
      }
    }
    if (out.length() > MAX_LENGTH) {
      throw NoAutomatonException.tooManyStates();
    }
    return out.toString();
  }

  static Dfa decode(String table) {
    CharBuffer in = CharBuffer.wrap(table, VERSION.length(), table.length());
    int states = read(in);
    int classes = read(in);
    int[] starts = new int[read(in)];
    int[] symbols = new int[starts.length];
    for (int range = 0, start = 0; range < starts.length; range++) {
      starts[range] = start;
      start += read(in);
      symbols[range] = read(in);
    }
    List<int[]> rows = new ArrayList<>(List.of(new int[classes]));
    BitSet accepting = new BitSet();
    for (int state = Dfa.START; state < states; state++) {
      accepting.set(state, read(in) == 1);
      int[] row = new int[classes];
      for (int start = 0; start < classes; ) {
        int end = start + read(in);
        Arrays.fill(row, start, end, target(state, read(in)));
        start = end;
      }
      rows.add(row);
    }
    return new Dfa(new Alphabet(starts, range -> symbols[range]), rows, accepting);
  }

  private static int jump(int state, int target) {
    if (target == Dfa.DEAD) {
      return 0;
    }
    return target > state ? 2 * (target - state) : 2 * (state - target) + 1;
  }

  private static int target(int state, int jump) {
    if (jump == 0) {
      return Dfa.DEAD;
    }
    return jump % 2 == 0 ? state + jump / 2 : state - jump / 2;
  }

  private static void write(StringBuilder out, int... numbers) {
    for (int number : numbers) {
      int position = out.length();
      out.append((char) (LAST_ZERO + number % RADIX));
      for (int rest = number / RADIX; rest > 0; rest /= RADIX) {
        out.insert(position, (char) (LEADING_ZERO + rest % RADIX));
      }
    }
  }

  private static int read(CharBuffer in) {
    int value = 0;
    char digit = in.get();
    for (; digit >= LEADING_ZERO; digit = in.get()) {
      value = (value + digit - LEADING_ZERO) * RADIX;
    }
    return value + digit - LAST_ZERO;
  }
}
