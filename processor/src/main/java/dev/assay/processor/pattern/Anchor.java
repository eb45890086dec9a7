package dev.assay.processor.pattern;

/**
 * A zero-width condition on a position. Given the character before it, each anchor is a condition
 * on the rest of the text. Eight classes of rest are enough to decide them all, so a condition is a
 * bit mask of the classes that satisfy it.
 */
enum Anchor {
  /** {@code \A}, and {@code ^} without {@code (?m)}. */
  START,
  /** {@code \z}. */
  END,
  /** {@code \Z}, and {@code $} without {@code (?m)}: also before a final line terminator. */
  LAST_LINE_END,
  LINE_START,
  LINE_END,
  UNIX_LAST_LINE_END,
  UNIX_LINE_START,
  UNIX_LINE_END,
  /** {@code \b} between ASCII characters; {@link Simplifier} removes any other. */
  WORD_BOUNDARY,
  NO_WORD_BOUNDARY;

  /** What stands next to a position. */
  enum Neighbour {
    NOTHING,
    CR,
    LF,
    OTHER_TERMINATOR,
    WORD,
    ORDINARY;

    static Neighbour of(int codePoint) {
      if (CodePoints.WORD.contains(codePoint)) {
        return WORD;
      }
      return switch (codePoint) {
        case '\r' -> CR;
        case '\n' -> LF;
        default -> CodePoints.LINE_TERMINATORS.contains(codePoint) ? OTHER_TERMINATOR : ORDINARY;
      };
    }
  }

  static final int NO_REST = 1;
  private static final int ONLY_LF = 1 << 1;
  private static final int LF_AND_MORE = 1 << 2;
  private static final int ONLY_CRLF = 1 << 3;
  private static final int ONLY_OTHER_TERMINATOR = 1 << 4;
  private static final int OTHER_TERMINATOR_AND_MORE = 1 << 5;
  private static final int ORDINARY_REST = 1 << 6;
  private static final int WORD_REST = 1 << 7;
  static final int REST_BITS = 8;
  static final int ANY_REST = (1 << REST_BITS) - 1;
  private static final int SOME_REST = ANY_REST & ~NO_REST;

  /** The kinds of rest with which this anchor holds. */
  int rests(Neighbour before) {
    // No line starts or ends within CR LF.
    int outsideCrlf = before == Neighbour.CR ? ~(ONLY_LF | LF_AND_MORE) : ANY_REST;
    boolean withinLine = before == Neighbour.WORD || before == Neighbour.ORDINARY;
    int boundary = before == Neighbour.WORD ? ANY_REST & ~WORD_REST : WORD_REST;
    return switch (this) {
      case START -> before == Neighbour.NOTHING ? ANY_REST : 0;
      case END -> NO_REST;
      case LAST_LINE_END -> (NO_REST | ONLY_LF | ONLY_CRLF | ONLY_OTHER_TERMINATOR) & outsideCrlf;
      case LINE_START -> withinLine ? 0 : SOME_REST & outsideCrlf;
      case LINE_END -> ANY_REST & ~(WORD_REST | ORDINARY_REST) & outsideCrlf;
      case UNIX_LAST_LINE_END -> NO_REST | ONLY_LF;
      case UNIX_LINE_START -> before == Neighbour.NOTHING || before == Neighbour.LF ? SOME_REST : 0;
      case UNIX_LINE_END -> NO_REST | ONLY_LF | LF_AND_MORE;
      case WORD_BOUNDARY -> boundary;
      case NO_WORD_BOUNDARY -> ANY_REST & ~boundary;
    };
  }

  /** What remains of the condition {@code rests} once {@code next} has been read. */
  static int after(int rests, Neighbour next) {
    int alone = when(rests, ONLY_OTHER_TERMINATOR, NO_REST);
    int followed = when(rests, OTHER_TERMINATOR_AND_MORE, SOME_REST);
    return switch (next) {
      case LF -> when(rests, ONLY_LF, NO_REST) | when(rests, LF_AND_MORE, SOME_REST);
      case CR -> alone | (followed & ~ONLY_LF) | when(rests, ONLY_CRLF, ONLY_LF);
      case OTHER_TERMINATOR -> alone | followed;
      case WORD -> when(rests, WORD_REST, ANY_REST);
      case ORDINARY -> when(rests, ORDINARY_REST, ANY_REST);
      case NOTHING -> rests;
    };
  }

  /** Whether this anchor means {@link #END} wherever no line terminator can follow. */
  boolean endsLine() {
    return this == LAST_LINE_END
        || this == LINE_END
        || this == UNIX_LAST_LINE_END
        || this == UNIX_LINE_END;
  }

  boolean concernsWords() {
    return this == WORD_BOUNDARY || this == NO_WORD_BOUNDARY;
  }

  private static int when(int rests, int kind, int remaining) {
    return (rests & kind) == 0 ? 0 : remaining;
  }
}
