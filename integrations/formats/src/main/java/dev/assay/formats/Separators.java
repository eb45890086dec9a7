package dev.assay.formats;

/** The spaces and hyphens that make a long number readable. */
final class Separators {
  private Separators() {}

  /**
   * Removes each separator that stands alone between two other characters. Any other stays, and so
   * fails the check that follows.
   */
  static String remove(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      boolean inside = i > 0 && i < text.length() - 1;
      if (!(inside && isSeparator(text.charAt(i)) && !isSeparator(text.charAt(i - 1)))) {
        kept.append(text.charAt(i));
      }
    }
    return kept.toString();
  }

  private static boolean isSeparator(char c) {
    return c == ' ' || c == '-';
  }
}
