package dev.assay.scalar;

import org.jspecify.annotations.Nullable;

/** The words that coercion takes for a boolean. */
public final class Booleans {
  private Booleans() {}

  /** Returns null for any other text. */
  public static @Nullable Boolean parse(String text) {
    return switch (LetterCase.lower(Blanks.trim(text))) {
      case "true", "t", "1", "yes", "y", "on", "enabled" -> Boolean.TRUE;
      case "false", "f", "0", "no", "n", "off", "disabled" -> Boolean.FALSE;
      default -> null;
    };
  }
}
