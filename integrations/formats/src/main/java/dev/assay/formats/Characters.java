package dev.assay.formats;

/** Classes of code points, by what they do on a screen. */
final class Characters {
  private Characters() {}

  /** Tabs and line breaks. */
  static boolean isLayout(int c) {
    return c == '\t' || c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
  }

  /** Controls, what reorders the text after it, and halves of surrogate pairs. */
  static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069)
        || Character.getType(c) == Character.SURROGATE;
  }

  /** An unassigned code point counts as visible, since it may be a character newer than the JDK. */
  static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SPACE_SEPARATOR,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          false;
      default -> !isBlankLetter(c) && !isReservedAsInvisible(c);
    };
  }

  /** The Hangul fillers, and the Braille pattern without dots. */
  private static boolean isBlankLetter(int c) {
    return c == 0x115F || c == 0x1160 || c == 0x3164 || c == 0xFFA0 || c == 0x2800;
  }

  /** Unicode keeps these for characters that are ignored in rendering. */
  private static boolean isReservedAsInvisible(int c) {
    return c == 0x180F
        || c == 0x2065
        || (c >= 0xFFF0 && c <= 0xFFF8)
        || (c >= 0xE0000 && c <= 0xE0FFF);
  }
}
