package dev.assay.processor.pattern;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Minimises states, then classes. Patterns of the same language end with the same automaton. */
final class Minimiser {
  private Minimiser() {}

  static Dfa minimise(Dfa dfa) {
    Automaton automaton = toBrics(dfa);
    automaton.minimize();
    return mergeClasses(fromBrics(automaton, dfa.alphabet()));
  }

  /** The library's characters stand for classes. */
  private static Automaton toBrics(Dfa dfa) {
    List<State> states = Stream.generate(State::new).limit(dfa.rows().size()).toList();
    for (int i = Dfa.START; i < states.size(); i++) {
      states.get(i).setAccept(dfa.accepting().get(i));
      int[] row = dfa.rows().get(i);
      for (int symbol = 0; symbol < row.length; symbol++) {
        if (row[symbol] != Dfa.DEAD) {
          states.get(i).addTransition(new Transition((char) symbol, states.get(row[symbol])));
        }
      }
    }
    Automaton automaton = new Automaton();
    automaton.setInitialState(states.get(Dfa.START));
    automaton.setDeterministic(true);
    return automaton;
  }

  /** Numbers states breadth first, because the library's own order varies from run to run. */
  private static Dfa fromBrics(Automaton automaton, Alphabet alphabet) {
    List<State> states = new ArrayList<>(List.of(new State(), automaton.getInitialState()));
    Map<State, Integer> numbers = new HashMap<>(Map.of(automaton.getInitialState(), Dfa.START));
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int i = 0; i < states.size(); i++) {
      int[] row = new int[alphabet.size()];
      for (Transition transition : states.get(i).getSortedTransitions(false)) {
        int target = numbers.computeIfAbsent(transition.getDest(), state -> states.size());
        if (target == states.size()) {
          states.add(transition.getDest());
        }
        Arrays.fill(row, transition.getMin(), transition.getMax() + 1, target);
      }
      rows.add(row);
      accepting.set(i, states.get(i).isAccept());
    }
    return new Dfa(alphabet, rows, accepting);
  }

  private static Dfa mergeClasses(Dfa dfa) {
    Map<List<Integer>, Integer> firstWithColumn = new HashMap<>();
    int[] twins = new int[dfa.alphabet().size()];
    Arrays.setAll(
        twins,
        symbol ->
            firstWithColumn.computeIfAbsent(
                dfa.rows().stream().map(row -> row[symbol]).toList(), column -> symbol));
    int[] kept = IntStream.range(0, twins.length).filter(i -> twins[i] == i).toArray();
    return new Dfa(
        dfa.alphabet().merge(symbol -> twins[symbol]),
        dfa.rows().stream().map(row -> Arrays.stream(kept).map(i -> row[i]).toArray()).toList(),
        dfa.accepting());
  }
}
