package dev.assay.source;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns UTF-16 into UTF-8. What is malformed becomes a byte that the JSON reader refuses. */
final class Utf16 {
  /** No UTF-8 has this byte. */
  static final byte MALFORMED = (byte) 0xFF;

  private Utf16() {}

  /** Tells the byte order by a mark, or by the zero byte beside JSON's first character. */
  static @Nullable ByteOrder detect(byte[] bytes) {
    if (bytes.length < 2 || (bytes[0] > 0 && bytes[1] != 0)) {
      return null;
    }
    if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] > 0)) {
      return ByteOrder.BIG_ENDIAN;
    }
    boolean little = (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[0] > 0;
    return little ? ByteOrder.LITTLE_ENDIAN : null;
  }

  static byte[] toUtf8(byte[] bytes) {
    String text = ByteBuffer.wrap(bytes).order(detect(bytes)).asCharBuffer().toString();
    return toUtf8(bytes.length % 2 == 0 ? text : text + '\uDC00');
  }

  static byte[] toUtf8(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    // The JDK writes half a surrogate pair as a question mark, which would be a silent misread.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSurrogate(c)) {
        if (!Character.isSupplementaryCodePoint(text.codePointAt(i))) {
          bytes[text.substring(0, i).getBytes(StandardCharsets.UTF_8).length] = MALFORMED;
          break;
        }
        i++;
      }
    }
    return bytes;
  }
}
