package dev.assay.scalar;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words that coercion takes for a boolean. */
public final class Booleans {
  private Booleans() {}

  /** Returns null for any other text. */
  public static @Nullable Boolean parse(String text) {
    return switch (Blanks.trim(text).toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "on", "enabled" -> Boolean.TRUE;
      case "false", "0", "no", "off", "disabled" -> Boolean.FALSE;
      default -> null;
    };
  }
}
