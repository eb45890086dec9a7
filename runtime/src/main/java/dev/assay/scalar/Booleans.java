package dev.assay.scalar;

import org.jspecify.annotations.Nullable;

/** The words that coercion takes for a boolean. */
public final class Booleans {
  private Booleans() {}

  /** Returns whether a word is one of {@code t}, {@code f}, {@code y} and {@code n}. */
  public static boolean isLetter(String word) {
    String trimmed = Blanks.trim(word);
    return trimmed.length() == 1 && trimmed.charAt(0) > '9';
  }

  /** Returns null for any other text. */
  public static @Nullable Boolean parse(String text) {
    return switch (LetterCase.lower(Blanks.trim(text))) {
      case "true", "t", "1", "yes", "y", "on", "enabled" -> Boolean.TRUE;
      case "false", "f", "0", "no", "n", "off", "disabled" -> Boolean.FALSE;
      default -> null;
    };
  }
}
