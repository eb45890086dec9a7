package dev.assay.processor.pattern;

import java.util.BitSet;
import java.util.List;

/** A deterministic automaton: for each state, a row with the target of each class. */
record Dfa(Alphabet alphabet, List<int[]> rows, BitSet accepting) {
  static final int DEAD = 0;
  static final int START = 1;
}
