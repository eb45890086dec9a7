package dev.assay.processor.pattern;

import dev.assay.processor.pattern.Anchor.Neighbour;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The subset construction, bounded in states, memory and work while it runs.
 *
 * <p>{@code dk.brics.automaton} minimises the result, but cannot do this step: its {@code
 * determinize} has no limit and cannot be stopped, so {@code (a|b)*a(a|b){30}} would exhaust the
 * compiler's heap. Nor has it anchors, or characters beyond U+FFFF.
 *
 * <p>A state is a sorted array of threads. A thread is a step of the NFA, packed with the kinds of
 * rest that the anchors it has passed still allow (see {@link Anchor}).
 */
final class Determiniser {
  private static final int MAX_STATES = 20_000;

  /** States times classes. This also bounds the minimiser, which keeps lists for each cell. */
  private static final int MAX_CELLS = 250_000;

  /** Makes the budget bound memory too: at most 15 MiB of threads are kept. */
  private static final int COST_OF_KEEPING_A_THREAD = 8;

  private final Nfa nfa;
  private final Budget budget;
  private final Alphabet alphabet;
  private final List<int[]> states = new ArrayList<>();
  private final Map<IntBuffer, Integer> numbers = new HashMap<>();

  /** For each step, the rests with which the current closure has reached it; else 0. */
  private final int[] reached;

  private Determiniser(Nfa nfa, Budget budget) {
    this.nfa = nfa;
    this.budget = budget;
    reached = new int[nfa.steps.size()];
    Set<CodePoints> sets = new LinkedHashSet<>();
    for (Nfa.Step step : nfa.steps) {
      if (step.chars() != null) {
        sets.add(step.chars());
      }
    }
    if (nfa.steps.stream().anyMatch(step -> step.anchor() != null)) {
      sets.addAll(
          List.of(
              CodePoints.of('\r'),
              CodePoints.of('\n'),
              CodePoints.LINE_TERMINATORS,
              CodePoints.WORD));
    }
    alphabet = Alphabet.separating(sets, budget);
  }

  static Dfa determinise(Node root) {
    Budget budget = new Budget();
    return new Determiniser(new Nfa(root, budget), budget).run();
  }

  private Dfa run() {
    number(new int[0]);
    Deque<Integer> pending = new ArrayDeque<>(List.of(thread(nfa.start, Anchor.ANY_REST)));
    states.add(close(pending, Neighbour.NOTHING));

    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = 0; state < states.size(); state++) {
      int[] threads = states.get(state);
      int[] row = new int[alphabet.size()];
      Arrays.setAll(row, symbol -> number(advance(threads, alphabet.firstMember(symbol))));
      rows.add(row);
      accepting.set(state, threads.length > 0 && accepts(threads[0]));
    }
    return new Dfa(alphabet, rows, accepting);
  }

  private static boolean accepts(int thread) {
    return step(thread) == Nfa.ACCEPT && (thread & Anchor.NO_REST) != 0;
  }

  private int[] advance(int[] threads, int codePoint) {
    budget.spend(threads.length);
    Neighbour read = Neighbour.of(codePoint);
    Deque<Integer> pending = new ArrayDeque<>();
    for (int thread : threads) {
      Nfa.Step step = nfa.steps.get(step(thread));
      if (step.chars() != null && step.chars().contains(codePoint)) {
        pending.push(thread(step.next().get(0), Anchor.after(thread & Anchor.ANY_REST, read)));
      }
    }
    return close(pending, read);
  }

  /** Follows forks and anchors until every thread is about to read or accept. */
  private int[] close(Deque<Integer> pending, Neighbour before) {
    List<Integer> visited = new ArrayList<>();
    while (!pending.isEmpty()) {
      budget.spend(2);
      int thread = pending.pop();
      int index = step(thread);
      int rests = thread & Anchor.ANY_REST & ~reached[index];
      if (rests == 0) {
        continue;
      }
      if (reached[index] == 0) {
        visited.add(index);
      }
      reached[index] |= rests;
      Nfa.Step step = nfa.steps.get(index);
      if (step.chars() == null) {
        int allowed = step.anchor() == null ? rests : rests & step.anchor().rests(before);
        step.next().forEach(next -> pending.push(thread(next, allowed)));
      }
    }
    int[] threads = new int[visited.size()];
    int count = 0;
    for (int index : visited) {
      if (index == Nfa.ACCEPT || nfa.steps.get(index).chars() != null) {
        threads[count++] = thread(index, reached[index]);
      }
      reached[index] = 0;
    }
    Arrays.sort(threads, 0, count);
    return Arrays.copyOf(threads, count);
  }

  private int number(int[] threads) {
    return numbers.computeIfAbsent(
        IntBuffer.wrap(threads),
        key -> {
          budget.spend((long) COST_OF_KEEPING_A_THREAD * threads.length);
          if (states.size() >= Math.min(MAX_STATES, MAX_CELLS / alphabet.size())) {
            throw NoAutomatonException.tooManyStates();
          }
          states.add(threads);
          return states.size() - 1;
        });
  }

  private static int thread(int step, int rests) {
    return (step << Anchor.REST_BITS) | rests;
  }

  private static int step(int thread) {
    return thread >> Anchor.REST_BITS;
  }
}
