package dev.assay.settings;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a user probably meant. The runtime does that only for a record's own keys. */
final class Suggestions {
  private Suggestions() {}

  /** Returns the closest argument, or one that ends in the given name, or null if none is close. */
  static @Nullable String nearest(String given, List<String> known) {
    String typed = given.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, (typed.length() - 2) / 3);
    return known.stream()
        .filter(argument -> distance(typed, argument) <= allowed)
        .min(Comparator.comparingInt(argument -> distance(typed, argument)))
        .or(
            () ->
                known.stream()
                    .filter(a -> a.endsWith("." + typed.substring(2)) || a.startsWith(typed))
                    .findFirst())
        .orElse(null);
  }

  static boolean isNear(String given, String known) {
    int allowed = Math.max(1, known.length() / 3);
    return given.length() <= known.length() + allowed
        && distance(given.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT)) <= allowed;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        int best = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        edits[i][j] = swapped ? Math.min(best, edits[i - 2][j - 2] + 1) : best;
      }
    }
    return edits[a.length()][b.length()];
  }
}
