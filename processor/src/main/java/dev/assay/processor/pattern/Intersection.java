package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Combines patterns, so that the build can tell when no text matches them all. */
final class Intersection {
  private static final int MAX_CELLS = 200_000;

  private Intersection() {}

  static CompiledPattern of(CompiledPattern first, CompiledPattern second) {
    if (first.table() == null || second.table() == null) {
      return first.table() == null ? second : first;
    }
    try {
      Dfa both = product(TableFormat.decode(first.table()), TableFormat.decode(second.table()));
      Lengths lengths = new Lengths(both);
      return new CompiledPattern(
          TableFormat.encode(both), null, lengths.min(), lengths.max(), lengths.isEmpty(), null);
    } catch (NoAutomatonException tooLarge) {
      return first;
    }
  }

  private static Dfa product(Dfa a, Dfa b) {
    NavigableMap<Integer, Integer> left = symbols(a);
    NavigableMap<Integer, Integer> right = symbols(b);
    int[] starts =
        Stream.concat(left.keySet().stream(), right.keySet().stream())
            .mapToInt(Integer::intValue)
            .distinct()
            .sorted()
            .toArray();
    Alphabet alphabet =
        new Alphabet(
            starts,
            range -> at(left, starts[range]) * b.alphabet().size() + at(right, starts[range]));
    List<Integer> dead = List.of(Dfa.DEAD, Dfa.DEAD);
    List<List<Integer>> pairs = new ArrayList<>(List.of(dead, List.of(Dfa.START, Dfa.START)));
    Map<List<Integer>, Integer> states =
        new HashMap<>(Map.of(dead, Dfa.DEAD, pairs.get(1), Dfa.START));
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = 0; state < pairs.size(); state++) {
      if (pairs.size() * alphabet.size() > MAX_CELLS) {
        throw NoAutomatonException.tooManyStates();
      }
      int x = pairs.get(state).get(0);
      int y = pairs.get(state).get(1);
      int[] row = new int[alphabet.size()];
      for (int symbol = 0; symbol < row.length; symbol++) {
        int member = alphabet.firstMember(symbol);
        List<Integer> next =
            List.of(a.rows().get(x)[at(left, member)], b.rows().get(y)[at(right, member)]);
        row[symbol] =
            next.contains(Dfa.DEAD)
                ? Dfa.DEAD
                : states.computeIfAbsent(next, unseen -> pairs.size());
        if (row[symbol] == pairs.size()) {
          pairs.add(next);
        }
      }
      rows.add(row);
      accepting.set(state, a.accepting().get(x) && b.accepting().get(y));
    }
    return new Dfa(alphabet, rows, accepting);
  }

  private static NavigableMap<Integer, Integer> symbols(Dfa dfa) {
    NavigableMap<Integer, Integer> symbols = new TreeMap<>();
    dfa.alphabet().ranges.forEach(range -> symbols.put(range.first(), range.symbol()));
    return symbols;
  }

  private static int at(NavigableMap<Integer, Integer> symbols, int codePoint) {
    return Objects.requireNonNull(symbols.floorEntry(codePoint)).getValue();
  }
}
