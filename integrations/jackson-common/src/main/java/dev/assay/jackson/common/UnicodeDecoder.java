package dev.assay.jackson.common;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text files, since Jackson's YAML and TOML readers take nothing but bare UTF-8. */
final class UnicodeDecoder {
  private UnicodeDecoder() {}

  /** Returns the text without its byte-order mark. Malformed bytes are refused, not replaced. */
  static String decode(byte[] bytes) {
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charsetOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    text.flip();
    if (text.hasRemaining() && text.get(0) == '\uFEFF') {
      text.get();
    }
    String decoded = text.toString();
    if (malformed) {
      throw ReadFailure.encoding(Locations.after(decoded));
    }
    return decoded;
  }

  /** Detects by the byte-order mark, or by the zero bytes of an ASCII first character. */
  private static Charset charsetOf(byte[] bytes) {
    ByteBuffer start = ByteBuffer.wrap(bytes);
    if (bytes.length >= 4) {
      if (isMarkOrAscii(start.getInt(0))) {
        return Charset.forName("UTF-32BE");
      }
      if (isMarkOrAscii(Integer.reverseBytes(start.getInt(0)))) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (bytes.length >= 2) {
      if (isMarkOrAscii(start.getChar(0))) {
        return StandardCharsets.UTF_16BE;
      }
      if (isMarkOrAscii(Character.reverseBytes(start.getChar(0)))) {
        return StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isMarkOrAscii(int codePoint) {
    return codePoint == 0xFEFF || (codePoint > 0 && codePoint < 0x80);
  }
}
