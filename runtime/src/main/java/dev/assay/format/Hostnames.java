package dev.assay.format;

/** Host names, as RFC 1123 defines them. */
public final class Hostnames {
  private static final int MAX_NAME = 253;
  private static final int MAX_LABEL = 63;

  private Hostnames() {}

  /**
   * Labels of letters, digits and inner hyphens, with no trailing dot. The last is not a number,
   * which is what tells a name from an address (section 2.1).
   */
  public static boolean isValid(String text) {
    return text.length() <= MAX_NAME
        && isLabels(text, 0)
        && !Encodings.isDigits(text, text.lastIndexOf('.') + 1);
  }

  /** Whether the text from {@code start} on is one or more labels joined by dots. */
  static boolean isLabels(String text, int start) {
    int labelStart = start;
    for (int i = start; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '.';
      if (c == '.') {
        if (i == labelStart || i - labelStart > MAX_LABEL || text.charAt(i - 1) == '-') {
          return false;
        }
        labelStart = i + 1;
      } else if (!Encodings.isAlphanumeric(c) && (c != '-' || i == labelStart)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a code point shows nothing, so that IDNA drops it from a name: format characters,
   * variation selectors and fillers.
   */
  static boolean isInvisible(int c) {
    return Character.getType(c) == Character.FORMAT
        || (c >= 0x180B && c <= 0x180F)
        || (c >= 0xFE00 && c <= 0xFE0F)
        || (c >= 0xE0100 && c <= 0xE01EF)
        || "\u034F\u115F\u1160\u17B4\u17B5\u1806\u3164\uFFA0".indexOf(c) >= 0;
  }
}
