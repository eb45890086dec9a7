package dev.assay.testing;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws text of a given length from an automaton. */
final class Language {
  /** What often breaks programs: markup, escapes, controls, other scripts and astral characters. */
  static final String AWKWARD =
      " \"'\\<>&%/,;\t\n\0\u00e9\u00df\u0130\u4e2d\u05d0\u0301\u00a0\u2028\ud83d\ude00\ud835\udcb3";

  private static final String PLAIN = "abcdefghijklmnopqrstuvwxyz0123456789";

  private record Move(int codePoint, int target) {}

  /** The ways out of a state: by three kinds of character, and at least one to each target. */
  private record Moves(List<Move> plain, List<Move> ascii, List<Move> awkward, List<Move> all) {}

  private final List<Moves> moves = new ArrayList<>();

  /** For each length, the states from which text of just that length leads to acceptance. */
  private final List<BitSet> finishing = new ArrayList<>();

  private final Map<BitSet, Integer> lengthOfSet = new HashMap<>();

  /** The length from which the sets repeat, once that is known. */
  private int cycleStart = -1;

  Language(Automaton automaton, Alphabet alphabet) {
    // The minimal automaton is unique, so the same seed gives the same text on every run.
    automaton.minimize();
    automaton.reduce();
    List<State> states = new ArrayList<>(List.of(automaton.getInitialState()));
    IdentityHashMap<State, Integer> indexes = new IdentityHashMap<>();
    indexes.put(states.get(0), 0);
    BitSet accepting = new BitSet();
    String awkward = alphabet.encode(AWKWARD);
    for (int i = 0; i < states.size(); i++) {
      accepting.set(i, states.get(i).isAccept());
      Moves out =
          new Moves(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
      for (Transition transition : states.get(i).getSortedTransitions(false)) {
        if (indexes.putIfAbsent(transition.getDest(), states.size()) == null) {
          states.add(transition.getDest());
        }
        addMoves(
            out,
            transition,
            Objects.requireNonNull(indexes.get(transition.getDest())),
            awkward,
            alphabet);
      }
      moves.add(out);
    }
    finishing.add(accepting);
    lengthOfSet.put(accepting, 0);
  }

  private static void addMoves(
      Moves out, Transition transition, int target, String awkward, Alphabet alphabet) {
    char min = transition.getMin();
    char max = transition.getMax();
    PLAIN
        .chars()
        .filter(c -> c >= min && c <= max)
        .forEach(c -> out.plain.add(new Move(c, target)));
    awkward
        .chars()
        .filter(c -> c >= min && c <= max)
        .forEach(c -> out.awkward.add(new Move(alphabet.decode((char) c), target)));
    // Printable ASCII where the range has any, and else its first few letters.
    boolean printable = min <= '~' && max >= ' ';
    int first = printable ? Math.max(min, ' ') : min;
    int last = printable ? Math.min(max, '~') : Math.min(max, min + 15);
    List<Move> some =
        IntStream.rangeClosed(first, last)
            .mapToObj(c -> new Move(alphabet.decode((char) c), target))
            .toList();
    out.all.addAll(some);
    out.ascii.addAll(printable ? some : List.of());
  }

  private BitSet finishing(int length) {
    while (cycleStart < 0 && finishing.size() <= length) {
      BitSet after = finishing.get(finishing.size() - 1);
      BitSet before = new BitSet();
      for (int state = 0; state < moves.size(); state++) {
        for (Move move : moves.get(state).all) {
          if (after.get(move.target)) {
            before.set(state);
            break;
          }
        }
      }
      Integer earlier = lengthOfSet.putIfAbsent(before, finishing.size());
      if (earlier == null) {
        finishing.add(before);
      } else {
        cycleStart = earlier;
      }
    }
    return finishing.get(
        length < finishing.size()
            ? length
            : cycleStart + (length - cycleStart) % (finishing.size() - cycleStart));
  }

  /** Returns whether some text has so many code points. */
  boolean has(int length) {
    return length >= 0 && finishing(length).get(0);
  }

  /** Returns text of a length that it {@link #has}. */
  String text(int length, boolean awkward, Draw draw) {
    StringBuilder text = new StringBuilder(length);
    int state = 0;
    for (int left = length - 1; left >= 0; left--) {
      Moves out = moves.get(state);
      BitSet allowed = finishing(left);
      List<Move> preferred =
          awkward && draw.oneIn(2)
              ? out.awkward
              : draw.mode != Draw.Mode.PLAIN && draw.oneIn(8) ? out.ascii : out.plain;
      Move move = pick(preferred, allowed, draw);
      move = move != null ? move : pick(out.ascii, allowed, draw);
      move = move != null ? move : Objects.requireNonNull(pick(out.all, allowed, draw));
      text.appendCodePoint(move.codePoint);
      state = move.target;
    }
    return text.toString();
  }

  private static @Nullable Move pick(List<Move> choices, BitSet allowed, Draw draw) {
    int start = choices.isEmpty() ? 0 : draw.random.nextInt(choices.size());
    for (int i = 0; i < choices.size(); i++) {
      Move move = choices.get((start + i) % choices.size());
      if (allowed.get(move.target)) {
        return move;
      }
    }
    return null;
  }
}
