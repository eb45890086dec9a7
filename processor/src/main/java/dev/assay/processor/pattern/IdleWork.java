package dev.assay.processor.pattern;

/**
 * Estimates the most work that {@code java.util.regex} can do without reading a character. The
 * budget at run time counts reads, so it cannot stop {@code (a?|b?)(a?|b?)...} at the end of a
 * text.
 */
final class IdleWork {
  /** Keeps the arithmetic finite. */
  private static final double CEILING = 1e18;

  private double peak;

  private IdleWork() {}

  static double of(Node root) {
    IdleWork work = new IdleWork();
    double fromStart = work.from(root, 1);
    return Math.max(fromStart, work.peak);
  }

  /**
   * For a regex that could not be parsed: any operator may double the work, and a count may do
   * worse.
   */
  static double atWorst(String regex) {
    long operators = regex.chars().filter(c -> "|?*+".indexOf(c) >= 0).count();
    return regex.contains("{") ? CEILING : Math.pow(2, (double) operators);
  }

  /** The steps from the start of a node, if each arrival at its end costs {@code after}. */
  private double from(Node node, double after) {
    double steps = after;
    if (node instanceof Node.Chars || node instanceof Node.LineBreak) {
      peak = Math.max(peak, after);
      steps = 0;
    } else if (node instanceof Node.Choice choice) {
      steps = choice.options().stream().mapToDouble(option -> from(option, after)).sum();
    } else if (node instanceof Node.Repeat repeat) {
      double round = from(repeat.body(), after);
      boolean spins = Estimates.maxLength(repeat.body()) == 0;
      double emptyRounds = spins ? (double) repeat.min() * Math.max(1, round - after) : 0;
      steps = round + emptyRounds + (repeat.min() == 0 ? after : 0);
    } else if (node instanceof Node.Look look) {
      steps = from(look.body(), 1) + after;
    } else if (node instanceof Node.Atomic atomic) {
      peak = Math.max(peak, after);
      steps = from(atomic.body(), 1) + (Estimates.nullable(atomic) ? after : 0);
    } else {
      for (int i = node.parts().size() - 1; i >= 0; i--) {
        steps = from(node.parts().get(i), steps);
      }
    }
    return Math.min(steps + 1, CEILING);
  }
}
