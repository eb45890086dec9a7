package dev.assay.processor.pattern;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lengths, in code points, of the texts that an automaton accepts.
 *
 * <p>No text has a lone low surrogate after a lone high one, as they would be a pair. So each state
 * {@code s} is two vertices: {@code 2s + 1} straight after a high surrogate, else {@code 2s}.
 */
final class Lengths {
  private static final int START = 2 * Dfa.START;
  private static final long MAX_WORK = 50_000_000;

  private final int[][] successors;
  private final BitSet accepting = new BitSet();

  /** For each vertex, the length of the shortest path from the start, or -1. */
  private final int[] distances;

  Lengths(Dfa dfa) {
    BitSet high = classesMeeting(dfa, CodePoints.HIGH_SURROGATES);
    BitSet low = classesMeeting(dfa, CodePoints.LOW_SURROGATES);
    BitSet ordinary = classesMeeting(dfa, CodePoints.SURROGATES.complement());
    successors = new int[2 * dfa.rows().size()][];
    for (int vertex = 0; vertex < successors.length; vertex++) {
      int[] row = dfa.rows().get(vertex / 2);
      IntStream plain =
          vertex % 2 == 0 ? IntStream.concat(ordinary.stream(), low.stream()) : ordinary.stream();
      successors[vertex] =
          IntStream.concat(plain.map(c -> 2 * row[c]), high.stream().map(c -> 2 * row[c] + 1))
              .filter(next -> next / 2 != Dfa.DEAD)
              .distinct()
              .toArray();
      accepting.set(vertex, dfa.accepting().get(vertex / 2));
    }
    distances = distances(successors, IntStream.of(START));
    dropDeadEnds();
  }

  boolean isEmpty() {
    return accepted().findAny().isEmpty();
  }

  int min() {
    return accepted().map(vertex -> distances[vertex]).min().orElse(0);
  }

  /** The longest path, found in topological order; a vertex that is left over is on a cycle. */
  int max() {
    int[] waiting = new int[successors.length];
    Arrays.stream(successors).flatMapToInt(Arrays::stream).forEach(next -> waiting[next]++);
    int[] longest = new int[successors.length];
    Deque<Integer> ready = new ArrayDeque<>(waiting[START] == 0 ? List.of(START) : List.of());
    while (!ready.isEmpty()) {
      int vertex = ready.remove();
      for (int next : successors[vertex]) {
        longest[next] = Math.max(longest[next], longest[vertex] + 1);
        if (--waiting[next] == 0) {
          ready.add(next);
        }
      }
    }
    return Arrays.stream(waiting).anyMatch(count -> count > 0)
        ? Node.UNBOUNDED
        : Arrays.stream(longest).max().orElseThrow();
  }

  /** Whether a length from min to max is accepted; true if finding out is too much work. */
  boolean anyBetween(int min, int max) {
    BitSet current = new BitSet();
    current.set(START);
    BitSet remembered = new BitSet();
    long rememberedAt = 0;
    long work = 0;
    for (long length = 0; length <= max && !current.isEmpty(); length++) {
      if (length < min && current.equals(remembered)) {
        // The sets of vertices repeat from here on, so whole periods can be skipped.
        long period = length - rememberedAt;
        length += (min - length) / period * period;
        remembered = new BitSet();
      } else if (Long.bitCount(length) == 1) {
        remembered = current;
        rememberedAt = length;
      }
      if (work > MAX_WORK || (length >= min && current.intersects(accepting))) {
        return true;
      }
      BitSet following = new BitSet();
      for (int v = current.nextSetBit(0); v >= 0; v = current.nextSetBit(v + 1)) {
        for (int next : successors[v]) {
          following.set(next);
        }
        work += successors[v].length;
      }
      work += following.size() / Long.SIZE;
      current = following;
    }
    return false;
  }

  private IntStream accepted() {
    return accepting.stream().filter(vertex -> distances[vertex] >= 0);
  }

  /** Keeps only the edges that lie on a path from the start to acceptance. */
  private void dropDeadEnds() {
    List<IntStream.Builder> sources =
        Stream.generate(IntStream::builder).limit(successors.length).toList();
    for (int vertex = 0; vertex < successors.length; vertex++) {
      for (int next : successors[vertex]) {
        sources.get(next).add(vertex);
      }
    }
    int[][] predecessors = sources.stream().map(s -> s.build().toArray()).toArray(int[][]::new);
    int[] toAcceptance = distances(predecessors, accepting.stream());
    for (int vertex = 0; vertex < successors.length; vertex++) {
      boolean reachable = distances[vertex] >= 0;
      successors[vertex] =
          Arrays.stream(successors[vertex])
              .filter(next -> reachable && toAcceptance[next] >= 0)
              .toArray();
    }
  }

  private static int[] distances(int[][] edges, IntStream origins) {
    int[] distances = new int[edges.length];
    Arrays.fill(distances, -1);
    List<Integer> queue = new ArrayList<>(origins.boxed().toList());
    queue.forEach(origin -> distances[origin] = 0);
    for (int i = 0; i < queue.size(); i++) {
      int vertex = queue.get(i);
      for (int next : edges[vertex]) {
        if (distances[next] < 0) {
          distances[next] = distances[vertex] + 1;
          queue.add(next);
        }
      }
    }
    return distances;
  }

  /** The classes that have a member in the set. */
  private static BitSet classesMeeting(Dfa dfa, CodePoints set) {
    BitSet classes = new BitSet();
    for (Alphabet.Range range : dfa.alphabet().ranges) {
      if (set.intersects(CodePoints.range(range.first(), range.last()))) {
        classes.set(range.symbol());
      }
    }
    return classes;
  }
}
