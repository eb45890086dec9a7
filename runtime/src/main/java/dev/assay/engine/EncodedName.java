package dev.assay.engine;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One name of a {@link NameTable}, and the bytes that JSON has for it after the opening quote. */
public final class EncodedName {
  /** The bytes that fit in {@link #first} and {@link #second}. */
  public static final int HEAD = 2 * Long.BYTES;

  public final int index;

  /** The name in UTF-8 with its closing quote; empty if JSON cannot write it without an escape. */
  public final byte[] quoted;

  final String text;
  final long first;
  final long second;

  EncodedName(String text, int index) {
    this.text = text;
    this.index = index;
    quoted = isPlain(text) ? text.concat("\"").getBytes(StandardCharsets.UTF_8) : new byte[0];
    first = word(quoted, 0);
    second = word(quoted, Long.BYTES);
  }

  /** Returns up to eight bytes, the first in the lowest bits. */
  static long word(byte[] bytes, int from) {
    long word = 0;
    for (int i = Math.min(bytes.length, from + Long.BYTES) - 1; i >= from; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
        return false;
      }
    }
    return true;
  }

  /** Compares the bytes of a long name that come after {@link #first} and {@link #second}. */
  boolean matchesTail(byte[] json, int from) {
    int length = quoted.length;
    return length <= HEAD
        || (length <= json.length - from
            && Arrays.equals(quoted, HEAD, length, json, from + HEAD, from + length));
  }
}
