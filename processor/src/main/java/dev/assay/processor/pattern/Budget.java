package dev.assay.processor.pattern;

/** The work that one pattern may cost. It counts steps, not time, so builds are reproducible. */
final class Budget {
  private long remaining = 30_000_000;

  void spend(long steps) {
    remaining -= steps;
    if (remaining < 0) {
      throw NoAutomatonException.tooManyStates();
    }
  }
}
