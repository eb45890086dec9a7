package dev.assay.testing;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The automaton that the processor made of a pattern. The runtime's matcher documents the format.
 */
final class PatternTable {
  private final String table;
  private int position = 1;

  private final int[] rangeStarts;
  private final int[] rangeClasses;
  private final boolean[] accepting;

  /** For each state and class of code points, the next state. State 0 rejects. */
  private final int[][] targets;

  PatternTable(String table) {
    this.table = table;
    accepting = new boolean[next()];
    targets = new int[accepting.length][next()];
    rangeClasses = new int[next()];
    rangeStarts = new int[rangeClasses.length + 1];
    for (int range = 0; range < rangeClasses.length; range++) {
      rangeStarts[range + 1] = rangeStarts[range] + next();
      rangeClasses[range] = next();
    }
    for (int state = 1; state < accepting.length; state++) {
      accepting[state] = next() == 1;
      for (int filled = 0; filled < targets[state].length; ) {
        int run = next();
        int jump = next();
        Arrays.fill(
            targets[state],
            filled,
            filled + run,
            jump == 0 ? 0 : jump % 2 == 0 ? state + jump / 2 : state - jump / 2);
        filled += run;
      }
    }
  }

  /** Returns whether a table has the version of the format that this class reads. */
  static boolean isKnown(@Nullable String table) {
    return table != null && table.startsWith("1");
  }

  private int next() {
    int value = 0;
    for (; table.charAt(position) >= ']'; position++) {
      value = (value + table.charAt(position) - ']') * 32;
    }
    return value + table.charAt(position++) - '0';
  }

  /** Returns one code point beyond 16 bits for each class that has any. */
  IntStream supplementaryCodePoints() {
    Set<Integer> seen = new HashSet<>();
    return IntStream.range(0, rangeClasses.length)
        .filter(
            range ->
                rangeStarts[range + 1] > Character.MIN_SUPPLEMENTARY_CODE_POINT
                    && seen.add(rangeClasses[range]))
        .map(range -> Math.max(rangeStarts[range], Character.MIN_SUPPLEMENTARY_CODE_POINT));
  }

  Automaton toAutomaton(Alphabet alphabet) {
    State[] states =
        Stream.generate(State::new).limit(Math.max(2, accepting.length)).toArray(State[]::new);
    for (int state = 1; state < accepting.length; state++) {
      states[state].setAccept(accepting[state]);
      for (int range = 0; range < rangeClasses.length; range++) {
        int target = targets[state][rangeClasses[range]];
        if (target != 0) {
          alphabet.addTransitions(
              states[state], rangeStarts[range], rangeStarts[range + 1] - 1, states[target]);
        }
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states[1]);
    return automaton;
  }
}
