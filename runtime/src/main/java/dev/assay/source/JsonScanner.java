package dev.assay.source;

import dev.assay.engine.ParseContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON's tokens from UTF-8 bytes. Between calls, the position is at the first byte of the
 * current value, or just past the last value.
 */
abstract class JsonScanner extends ConvertingReader {
  // The literals as words: longs with the first byte in the lowest bits.
  static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
  static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;
  static final long NULL = 'n' | 'u' << 8 | 'l' << 16 | 'l' << 24;

  /** The document, with zeros after it if it is shorter than a word. No token has a zero. */
  final byte[] bytes;

  final int end;
  private final int start;

  /** For a line or an item of a stream, tells where its first byte is. */
  @Nullable JsonFragment fragment;

  JsonScanner(ParseContext context, byte[] document, int start) {
    super(context);
    bytes = document.length < Long.BYTES ? Arrays.copyOf(document, Long.BYTES) : document;
    end = document.length;
    this.start = start;
  }

  /** Returns the byte at an index, or 0 past the end. */
  static int at(byte[] bytes, int index) {
    // In this form, the JIT compiler merges the test with the array's bounds check.
    return index >= 0 && index < bytes.length ? bytes[index] : 0;
  }

  final int at(int index) {
    return at(bytes, index);
  }

  /** Returns the index of the next byte that is not white space. */
  final int skipSpace(int from) {
    return at(from) > ' ' ? from : skipLines(bytes, from);
  }

  static int skipLines(byte[] bytes, int from) {
    int i = from;
    for (int b = at(bytes, i); b == '\n' || b == ' ' || b == '\r' || b == '\t'; b = at(bytes, i)) {
      // The indentation that follows goes in one step. Without that, a pretty order takes 18%
      // longer.
      i += 1 + Words.leadingZeroBytes(Words.padded(bytes, i + 1) ^ (Words.EACH * ' '));
    }
    return i;
  }

  /** Reads the string that starts at the position, or gives null if it is malformed. */
  @SuppressWarnings("deprecation") // For ASCII this constructor is right, and 3% faster.
  final @Nullable String string() {
    byte[] json = bytes;
    int from = pos + 1;
    int to = Words.plainEnd(json, from);
    if (at(json, to) != '"') {
      return unusualString(from, to);
    }
    pos = to + 1;
    return new String(json, 0, from, to - from);
  }

  private @Nullable String unusualString(int from, int plainEnd) {
    boolean escaped = skipRestOfString(plainEnd);
    if (context.isStopped()) {
      return null;
    }
    return escaped
        ? JsonStrings.unescape(bytes, from, pos - 1)
        : new String(bytes, from, pos - 1 - from, StandardCharsets.UTF_8);
  }

  /** Moves past the closing quote, and returns whether there was an escape on the way. */
  final boolean skipRestOfString(int from) {
    boolean escaped = false;
    for (int i = from; ; ) {
      i = at(i) < 0 ? i : Words.plainEnd(bytes, i);
      int b = at(i);
      if (b == '"') {
        pos = i + 1;
        return escaped;
      }
      escaped |= b == '\\';
      int length =
          b < 0
              ? JsonStrings.characterLength(bytes, i, end)
              : b == '\\' ? JsonStrings.escapeLength(bytes, i, end) : 0;
      if (length == 0) {
        fail(i, b == '\\' ? "escape" : "control");
        return false;
      }
      i += length;
    }
  }

  /** Moves past the current number, and returns whether it is one. */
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

  /** Moves past a literal if it is the current value. */
  final boolean skipLiteral(long literal, int length) {
    if ((Words.padded(bytes, pos) & ~(-1L << (8 * length))) != literal) {
      return false;
    }
    pos += length;
    return true;
  }

  /** Ends the parse with the likeliest cause of what stands where something else was expected. */
  final void fail(int index, String expected) {
    if (!context.isStopped()) {
      JsonSyntax syntax = new JsonSyntax(bytes, start, end, index);
      String location =
          fragment == null
              ? syntax.location(1, 1)
              : syntax.location(fragment.line, fragment.column);
      context.syntax("syntax." + syntax.cause(expected), location);
    }
    pos = end;
  }
}
