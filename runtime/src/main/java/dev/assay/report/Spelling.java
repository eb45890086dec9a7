package dev.assay.report;

import dev.assay.scalar.LetterCase;
import org.jspecify.annotations.Nullable;

/** Finds the name that someone meant. */
public final class Spelling {
  private Spelling() {}

  /** Returns the candidate that is a typo or two away from the word, or null. */
  public static @Nullable String nearest(String word, Iterable<String> candidates) {
    String folded = fold(word);
    String nearest = null;
    int least = folded.length() < 3 ? 1 : folded.length() < 6 ? 2 : 3;
    for (String candidate : candidates) {
      String other = fold(candidate);
      int distance =
          Math.abs(other.length() - folded.length()) < least ? distance(folded, other) : least;
      if (distance < least) {
        least = distance;
        nearest = candidate;
      }
    }
    return nearest;
  }

  /** Returns the name without its case and the separators between its words. */
  public static String fold(String name) {
    return LetterCase.lower(name.replace("_", "").replace("-", "").replace(" ", ""));
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        int best = i + j;
        if (i > 0 && j > 0) {
          best = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          best = Math.min(best, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          best = Math.min(best, edits[i - 2][j - 2] + 1);
        }
        edits[i][j] = best;
      }
    }
    return edits[a.length()][b.length()];
  }
}
