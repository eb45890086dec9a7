package dev.assay.scalar;

/** White space as Unicode has it, with the no-break spaces that {@link String#strip} leaves. */
public final class Blanks {
  private Blanks() {}

  /** Whether text is empty or only white space. */
  public static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Text without the white space around it. */
  public static String trim(String text) {
    return trim(text, 0, text.length());
  }

  /** A range of text without the white space around it. */
  public static String trim(String text, int start, int end) {
    int from = start;
    int to = end;
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  public static boolean isSpace(char c) {
    return (c <= ' ' || c >= 0x85)
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85 || c == 0xFEFF);
  }
}
