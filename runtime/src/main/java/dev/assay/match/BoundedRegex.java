package dev.assay.match;

import java.util.regex.Pattern;

/**
 * Runs {@code java.util.regex} under a budget that is linear in the text's length, for patterns
 * that cannot become an {@link Automaton}. A step is one read of a character.
 */
public final class BoundedRegex {
  /** The whole text matches. */
  public static final int MATCH = 0;

  /** The text does not match. */
  public static final int NO_MATCH = 1;

  /** The steps or the stack ran out before there was an answer. */
  public static final int EXHAUSTED = 2;

  private static final long BASE_STEPS = 1_000;
  private static final long STEPS_PER_CHARACTER = 128;

  private final Pattern pattern;
  private final long floor;

  /** Compiles a regex that the processor has checked. */
  public BoundedRegex(String regex) {
    pattern = Pattern.compile(regex);
    // A long list of alternatives reads even the shortest text once for each of them.
    floor = BASE_STEPS + 2L * regex.length();
  }

  /** Returns {@link #MATCH}, {@link #NO_MATCH} or {@link #EXHAUSTED} for the whole text. */
  public int match(String text) {
    MeteredText metered = new MeteredText(text, floor + STEPS_PER_CHARACTER * text.length());
    try {
      return pattern.matcher(metered).matches() ? MATCH : NO_MATCH;
    } catch (IndexOutOfBoundsException | StackOverflowError e) {
      // JDK 17 also reads past the end by itself, in (?i) back-references to supplementary text.
      return EXHAUSTED;
    }
  }

  /** Text that refuses to be read once its steps are spent. */
  private static final class MeteredText implements CharSequence {
    private final String text;
    private long steps;

    MeteredText(String text, long steps) {
      this.text = text;
      this.steps = steps;
    }

    @Override
    public char charAt(int index) {
      if (--steps < 0) {
        throw new IndexOutOfBoundsException();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
