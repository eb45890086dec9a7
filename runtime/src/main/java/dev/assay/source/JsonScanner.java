package dev.assay.source;

import dev.assay.engine.IssueLog;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON's tokens from UTF-8 bytes. Between calls, the position is at the first byte of the
 * value in hand, or just past the last value.
 */
abstract class JsonScanner extends SourceCursor {
  // The literals as words.
  static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;
  static final long NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  final byte[] bytes;
  final int end;
  private final int start;

  /** Tells where the first byte is, for a part of a stream. */
  @Nullable JsonPart part;

  JsonScanner(IssueLog log, byte[] bytes, int start, int end) {
    super(log);
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    pos = start;
  }

  /** Returns the byte at an index, or 0 past the end. */
  final int at(int index) {
    return index < end ? bytes[index] : 0;
  }

  /** Returns eight bytes, the first in the lowest bits, with zeros for those past the array. */
  final long word(int index) {
    return index <= bytes.length - Long.BYTES ? fullWord(index) : lastWord(index);
  }

  final long fullWord(int index) {
    return (long) WORDS.get(bytes, index);
  }

  private long lastWord(int index) {
    long word = 0;
    for (int i = bytes.length - 1; i >= index; i--) {
      word = word << 8 | (bytes[i] & 0xFF);
    }
    return word;
  }

  /** Sets the high bit of the first quote in a word; bytes after it may be set too. */
  static long quotes(long word) {
    long zeroed = word ^ (ONES * '"');
    return (zeroed - ONES) & ~zeroed & HIGH_BITS;
  }

  /** Returns the index of the next byte that is not white space. */
  final int skipSpace(int from) {
    return at(from) > ' '
        ? from
        : at(from) == ' ' && at(from + 1) > ' ' ? from + 1 : skipLines(from);
  }

  private int skipLines(int from) {
    int i = from;
    for (int b = at(i); b <= ' ' && (b == '\n' || b == ' ' || b == '\r' || b == '\t'); b = at(i)) {
      // The indentation that follows goes in one step. Without that, a pretty order takes 18%
      // longer.
      i += 1 + (Long.numberOfTrailingZeros(word(i + 1) ^ (ONES * ' ')) >>> 3);
    }
    return Math.min(i, end);
  }

  /** Returns the index of the first quote, backslash, control or non-ASCII byte, or the end. */
  final int plainEnd(int from) {
    // The zeros past the array end it. A byte at a time, an order takes 15% longer.
    for (int i = from; ; i += Long.BYTES) {
      long word = word(i);
      long special =
          (((word ^ (ONES * '"')) - ONES)
                  | ((word ^ (ONES * '\\')) - ONES)
                  | (word - ONES * ' ')
                  | word)
              & HIGH_BITS;
      if (special != 0) {
        return Math.min(end, i + (Long.numberOfTrailingZeros(special) >>> 3));
      }
    }
  }

  /** Reads the string whose opening quote is in hand, or gives null if it is malformed. */
  final @Nullable String string() {
    int from = pos + 1;
    int to = plainEnd(from);
    if (at(to) == '"') {
      pos = to + 1;
      return ascii(from, to);
    }
    return unusualString(from, to);
  }

  @SuppressWarnings("deprecation") // For ASCII this constructor is right, and 3% faster.
  private String ascii(int from, int to) {
    return new String(bytes, 0, from, to - from);
  }

  private @Nullable String unusualString(int from, int plainEnd) {
    boolean escaped = skipRestOfString(plainEnd);
    if (log.isStopped()) {
      return null;
    }
    String text = new String(bytes, from, pos - 1 - from, StandardCharsets.UTF_8);
    return escaped ? JsonStrings.unescape(text) : text;
  }

  /** Moves past the closing quote, and returns whether there was an escape on the way. */
  final boolean skipRestOfString(int from) {
    boolean escaped = false;
    int i = plainEnd(from);
    while (at(i) != '"') {
      int b = at(i);
      escaped |= b == '\\';
      int length =
          b < 0
              ? JsonStrings.characterLength(bytes, i, end)
              : b == '\\' ? JsonStrings.escapeLength(bytes, i, end) : 0;
      if (length == 0) {
        fail(i, b == '\\' ? "escape" : "control");
        return false;
      }
      i = at(i + length) < 0 ? i + length : plainEnd(i + length);
    }
    pos = i + 1;
    return escaped;
  }

  /** Moves past the number in hand, and returns whether it is one. */
  final boolean skipNumber() {
    int from = at(pos) == '-' ? pos + 1 : pos;
    int i = digitsEnd(from);
    boolean valid = i > from && (bytes[from] != '0' || i == from + 1);
    if (valid && at(i) == '.') {
      from = i + 1;
      i = digitsEnd(from);
      valid = i > from;
    }
    if (valid && (at(i) | ' ') == 'e') {
      from = at(i + 1) == '-' || at(i + 1) == '+' ? i + 2 : i + 1;
      i = digitsEnd(from);
      valid = i > from;
    }
    if (valid) {
      pos = i;
    } else {
      fail(i >= end && i == from ? end : pos, "value");
    }
    return valid;
  }

  private int digitsEnd(int from) {
    int i = from;
    while (isDigit(at(i))) {
      i++;
    }
    return i;
  }

  static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }

  /** Moves past a literal if it is in hand. */
  final boolean skipLiteral(long literal, int length) {
    if ((word(pos) & ~(-1L << (8 * length))) != literal || length > end - pos) {
      return false;
    }
    pos += length;
    return true;
  }

  /** Ends the parse with the likeliest cause of what stands where something else was expected. */
  final void fail(int index, String expected) {
    if (!log.isStopped()) {
      JsonSyntax syntax = new JsonSyntax(bytes, start, end, index);
      String location =
          part == null ? syntax.location(1, 1) : syntax.location(part.line, part.column);
      log.syntax("syntax." + syntax.cause(expected), location);
    }
    pos = end;
  }
}
