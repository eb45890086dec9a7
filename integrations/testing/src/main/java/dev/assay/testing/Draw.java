package dev.assay.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;

/**
 * The source of all choices in one stream. A generator gets each of its edge cases in turn before
 * any is repeated.
 */
final class Draw {
  /** What kind of value is wanted. */
  enum Mode {
    /** Edge cases first, and then a mix. */
    VARIED,
    /** An ordinary value, without what is optional. */
    PLAIN,
    /** Another try for a value that was refused. */
    RETRY
  }

  /** After this many values, a document gets only what it must have. */
  private static final int BUDGET = 400;

  /** How often a type may stand inside itself before it gets only what it must have. */
  private static final int RECURSION = 3;

  private static final int DEEP = 6;
  private static final int MAX_DEPTH = 200;

  final Random random;
  Mode mode = Mode.VARIED;

  /** For each generator that chooses: a random first case, and how many choices it has made. */
  private final IdentityHashMap<Object, int[]> turns = new IdentityHashMap<>();

  private final List<Class<?>> enclosing = new ArrayList<>();
  private int repeats;
  private int values;

  Draw(long seed) {
    random = new SeededRandom(seed);
  }

  void begin(Mode wanted) {
    mode = wanted;
    enclosing.clear();
    repeats = 0;
    values = 0;
  }

  /**
   * Begins another try, at a depth. Deep down it must end soon, or tries would lead ever deeper.
   */
  void retryAt(int depth) {
    begin(Mode.RETRY);
    values = depth > DEEP ? BUDGET + 1 : 0;
  }

  void countValue() {
    values++;
  }

  void enter(Class<?> type) {
    if (enclosing.size() == MAX_DEPTH) {
      throw new IllegalStateException(type.getName() + " has no value of a finite depth");
    }
    repeats += enclosing.contains(type) ? 1 : 0;
    enclosing.add(type);
  }

  void leave() {
    Class<?> type = enclosing.remove(enclosing.size() - 1);
    repeats -= enclosing.contains(type) ? 1 : 0;
  }

  /** Whether the document must now come to an end as soon as it can. */
  boolean isEnding() {
    return repeats >= RECURSION || values > BUDGET;
  }

  /** Returns one of some cases: each once at a chooser's first turns, and then any. */
  int choose(Object chooser, int cases) {
    int turn = firstTurn(chooser, cases);
    return turn >= 0 ? turn : random.nextInt(cases);
  }

  /** Returns one of some edge cases, or -1 for an ordinary value. */
  int edge(Object chooser, int cases) {
    if (mode == Mode.PLAIN || cases == 0) {
      return -1;
    }
    int turn = firstTurn(chooser, cases);
    return turn >= 0 || !oneIn(4) ? turn : random.nextInt(cases);
  }

  /** Returns whether a chooser has been through all of its cases. */
  boolean hasTriedAll(Object chooser, int cases) {
    int[] state = turns.get(chooser);
    return mode != Mode.VARIED || (state != null && state[1] > cases);
  }

  private int firstTurn(Object chooser, int cases) {
    if (mode != Mode.VARIED) {
      return -1;
    }
    int[] state = turns.computeIfAbsent(chooser, unused -> new int[] {random.nextInt(cases), 0});
    int turn = state[1];
    state[1] = Math.min(turn, cases) + 1;
    return turn < cases ? (state[0] + turn) % cases : -1;
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  <E> E any(List<E> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns a number within inclusive bounds. */
  BigInteger between(BigInteger least, BigInteger greatest) {
    BigInteger count = greatest.subtract(least).add(BigInteger.ONE);
    return least.add(
        count.bitLength() < Integer.SIZE
            ? BigInteger.valueOf(random.nextInt(count.intValue()))
            : new BigInteger(count.bitLength() + 8, random).mod(count));
  }

  /** Returns the size of a container: its bounds early, and else a few items. */
  int size(Object chooser, int min, int max) {
    if (isEnding()) {
      return min;
    }
    int edge = edge(chooser, 2);
    // A full container is costly, so after the first it is rare.
    boolean affordable = max <= 8 || (max <= 1000 && (!hasTriedAll(chooser, 2) || oneIn(max / 2)));
    if (edge == 0 || (edge == 1 && affordable)) {
      return edge == 0 ? min : max;
    }
    return Math.min(max, Math.max(min, 1) + (mode == Mode.PLAIN ? 0 : random.nextInt(3)));
  }
}
