package dev.assay.jackson;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes text files, since Jackson's YAML and TOML readers take nothing but bare UTF-8. */
final class Unicode {
  private Unicode() {}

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
      throw Refusal.encoding(Locations.after(decoded));
    }
    return decoded;
  }

  /** Goes by the mark, or by the zero bytes beside a first character that is ASCII. */
  private static Charset charsetOf(byte[] bytes) {
    ByteBuffer start = ByteBuffer.wrap(bytes);
    if (bytes.length >= 4) {
      if (isFirst(start.getInt(0))) {
        return Charset.forName("UTF-32BE");
      }
      if (isFirst(Integer.reverseBytes(start.getInt(0)))) {
        return Charset.forName("UTF-32LE");
      }
    }
    if (bytes.length >= 2) {
      if (isFirst(start.getChar(0))) {
        return StandardCharsets.UTF_16BE;
      }
      if (isFirst(Character.reverseBytes(start.getChar(0)))) {
        return StandardCharsets.UTF_16LE;
      }
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean isFirst(int codePoint) {
    return codePoint == 0xFEFF || (codePoint > 0 && codePoint < 0x80);
  }
}
