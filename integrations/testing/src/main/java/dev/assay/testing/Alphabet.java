package dev.assay.testing;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lets automata over {@code char}s count code points. The few code points beyond 16 bits that one
 * value's text can have each borrow a {@code char} from the surrogates.
 */
final class Alphabet {
  private static final int BORROWED = Character.MAX_SURROGATE - Character.MIN_SURROGATE + 1;

  private final List<Integer> borrowers;

  /** Takes the code points that constraints name, and those where a pattern's classes begin. */
  Alphabet(IntStream wanted) {
    borrowers =
        IntStream.concat(Language.AWKWARD.codePoints(), wanted)
            .filter(Alphabet::needsToBorrow)
            .distinct()
            .limit(BORROWED)
            .boxed()
            .toList();
  }

  private static boolean needsToBorrow(int codePoint) {
    return !Character.isBmpCodePoint(codePoint) || Character.isSurrogate((char) codePoint);
  }

  String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    text.codePoints()
        .forEach(
            c ->
                encoded.append(
                    (char)
                        (needsToBorrow(c) ? Character.MIN_SURROGATE + borrowers.indexOf(c) : c)));
    return encoded.toString();
  }

  int decode(char letter) {
    return Character.isSurrogate(letter) ? borrowers.get(letter - Character.MIN_SURROGATE) : letter;
  }

  /** Returns all text; or if it is to be one {@code char}, all of those. */
  Automaton anyText(boolean oneChar) {
    State start = new State();
    State end = oneChar ? new State() : start;
    end.setAccept(true);
    addTransitions(start, 0, oneChar ? Character.MAX_VALUE : Character.MAX_CODE_POINT, end);
    Automaton automaton = new Automaton();
    automaton.setInitialState(start);
    return automaton;
  }

  /** Adds the transitions for an inclusive range of code points. */
  void addTransitions(State from, int first, int last, State to) {
    addRange(from, first, Math.min(last, Character.MIN_SURROGATE - 1), to);
    addRange(
        from,
        Math.max(first, Character.MAX_SURROGATE + 1),
        Math.min(last, Character.MAX_VALUE),
        to);
    for (int i = 0; last >= Character.MIN_SURROGATE && i < borrowers.size(); i++) {
      if (borrowers.get(i) >= first && borrowers.get(i) <= last) {
        from.addTransition(new Transition((char) (Character.MIN_SURROGATE + i), to));
      }
    }
  }

  private static void addRange(State from, int first, int last, State to) {
    if (first <= last) {
      from.addTransition(new Transition((char) first, (char) last, to));
    }
  }
}
