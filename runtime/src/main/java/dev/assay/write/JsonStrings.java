package dev.assay.write;

/** Writes the inside of a JSON string as UTF-8. */
final class JsonStrings {
  /** The most bytes that one char becomes. */
  static final int LONGEST_ESCAPE = 6;

  /** For each Latin-1 char, whether it is written as the same single byte. */
  private static final boolean[] PLAIN = new boolean[256];

  static {
    for (int c = ' '; c < 0x80; c++) {
      PLAIN[c] = c != '"' && c != '\\';
    }
  }

  private JsonStrings() {}

  /** Writes a range that splits no surrogate pair, and returns the end of the bytes. */
  static int write(String text, int from, int to, byte[] out, int at) {
    int shift = at - from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= PLAIN.length || !PLAIN[c]) {
        return writeAny(text, i, to, out, i + shift);
      }
      out[i + shift] = (byte) c;
    }
    return to + shift;
  }

  private static int writeAny(String text, int from, int to, byte[] out, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        if (PLAIN[c]) {
          out[at++] = (byte) c;
        } else {
          at = escape(c, out, at);
        }
      } else if (c < 0x800) {
        out[at++] = (byte) (0xC0 | c >> 6);
        out[at++] = continuation(c);
      } else if (!Character.isSurrogate(c)) {
        out[at++] = (byte) (0xE0 | c >> 12);
        out[at++] = continuation(c >> 6);
        out[at++] = continuation(c);
      } else if (i + 1 < to && Character.isSurrogatePair(c, text.charAt(i + 1))) {
        int point = Character.toCodePoint(c, text.charAt(++i));
        out[at++] = (byte) (0xF0 | point >> 18);
        out[at++] = continuation(point >> 12);
        out[at++] = continuation(point >> 6);
        out[at++] = continuation(point);
      } else {
        at = escape(c, out, at);
      }
    }
    return at;
  }

  private static byte continuation(int bits) {
    return (byte) (0x80 | (bits & 0x3F));
  }

  private static int escape(char c, byte[] out, int at) {
    out[at] = '\\';
    int named = "\"\\\n\r\t\b\f".indexOf(c);
    if (named >= 0) {
      out[at + 1] = (byte) "\"\\nrtbf".charAt(named);
      return at + 2;
    }
    out[at + 1] = 'u';
    return Digits.hex(c, 4, out, at + 2);
  }
}
