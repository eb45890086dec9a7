package dev.assay.scalar;

import java.util.Random;

/** Makes near misses of valid text, to hold a reader against the JDK's on both sides of a rule. */
final class Mutations {
  private Mutations() {}

  /** The text after up to three insertions, deletions or replacements from the alphabet. */
  static String of(String valid, String alphabet, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int edits = random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      char c = alphabet.charAt(random.nextInt(alphabet.length()));
      switch (random.nextInt(5)) {
        case 0 -> text.insert(random.nextInt(text.length() + 1), c);
        case 1 -> text.deleteCharAt(at);
        case 2 -> text.setLength(text.length() - random.nextInt(at + 1));
        default -> text.setCharAt(at, c);
      }
    }
    return text.toString();
  }
}
