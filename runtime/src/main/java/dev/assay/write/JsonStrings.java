package dev.assay.write;

import dev.assay.source.Words;

/** Writes the inside of a JSON string as UTF-8. */
final class JsonStrings {
  /** The most bytes that one char becomes. */
  static final int LONGEST_ESCAPE = 6;

  private JsonStrings() {}

  /**
   * Writes a range that splits no surrogate pair, and returns the end of the bytes. It may
   * overwrite the byte after that.
   */
  @SuppressWarnings("deprecation") // For Latin-1, this copy of the low bytes is right.
  static int write(String text, int from, int to, byte[] out, int at) {
    if (!isLatin1(text, from, to)) {
      return writeAny(text, from, to, out, at);
    }
    // Copying first, and then looking for what needs more, writes an order 7% faster.
    text.getBytes(from, to, out, at);
    int end = at + to - from;
    out[end] = '"';
    int plain = Words.plainEnd(out, at);
    return plain == end ? end : writeAny(text, from + plain - at, to, out, plain);
  }

  /** For a string that is stored as Latin-1, the JIT compiler can leave the loop out. */
  private static boolean isLatin1(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private static int writeAny(String text, int from, int to, byte[] out, int start) {
    int at = start;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c < 0x80) {
        if (c >= ' ' && c != '"' && c != '\\') {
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
