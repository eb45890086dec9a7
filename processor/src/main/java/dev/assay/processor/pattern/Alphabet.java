package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A partition of all code points into classes, numbered in order of their first member. */
final class Alphabet {
  /** Ascending from 0. Neighbouring ranges are of different classes. */
  final List<Range> ranges = new ArrayList<>();

  private final List<Integer> firstMembers = new ArrayList<>();

  record Range(int first, int last, int symbol) {}

  /** Makes one class of all the ranges that have the same key. */
  Alphabet(int[] starts, IntUnaryOperator keyOfRange) {
    Map<Integer, Integer> symbols = new HashMap<>();
    int previous = -1;
    for (int i = 0; i < starts.length; i++) {
      int symbol = symbols.computeIfAbsent(keyOfRange.applyAsInt(i), key -> firstMembers.size());
      if (symbol == firstMembers.size()) {
        firstMembers.add(starts[i]);
      }
      int first = symbol == previous ? ranges.remove(ranges.size() - 1).first() : starts[i];
      int end = i + 1 < starts.length ? starts[i + 1] : CodePoints.LIMIT;
      ranges.add(new Range(first, end - 1, symbol));
      previous = symbol;
    }
  }

  /** The coarsest partition in which no class lies partly within one of the sets. */
  static Alphabet separating(Collection<CodePoints> sets, Budget budget) {
    sets.forEach(set -> budget.spend(set.rangeCount()));
    int[] starts =
        IntStream.concat(IntStream.of(0), sets.stream().flatMapToInt(CodePoints::edges))
            .filter(edge -> edge < CodePoints.LIMIT)
            .distinct()
            .sorted()
            .toArray();
    int[] keys = new int[starts.length];
    int used = 1;
    for (CodePoints set : sets) {
      Map<Integer, Integer> inside = new HashMap<>();
      int firstFree = used;
      for (int range = 0; range < set.rangeCount(); range++) {
        int i = Arrays.binarySearch(starts, set.first(range));
        for (; i < starts.length && starts[i] <= set.last(range); i++) {
          budget.spend(4);
          keys[i] = inside.computeIfAbsent(keys[i], key -> firstFree + inside.size());
        }
      }
      used += inside.size();
    }
    return new Alphabet(starts, range -> keys[range]);
  }

  /** Joins the classes that have the same key. */
  Alphabet merge(IntUnaryOperator keyOfSymbol) {
    return new Alphabet(
        ranges.stream().mapToInt(Range::first).toArray(),
        range -> keyOfSymbol.applyAsInt(ranges.get(range).symbol()));
  }

  int size() {
    return firstMembers.size();
  }

  int firstMember(int symbol) {
    return firstMembers.get(symbol);
  }
}
