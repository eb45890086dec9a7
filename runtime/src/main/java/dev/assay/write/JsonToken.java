package dev.assay.write;

import dev.assay.spi.Token;
import java.util.Arrays;

/**
 * A text as a JSON string. It is a record because the JIT compiler takes the fields of a constant
 * record for constants, so a short key is written by two stores.
 *
 * @param first the first eight bytes of {@code json}, as {@link JsonBytes#putWord} takes them
 * @param second the next eight
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changed.
public record JsonToken(String text, byte[] json, int length, long first, long second)
    implements Token {
  /** The most bytes that the two words hold. */
  static final int SHORT = 2 * Long.BYTES;

  public static Token of(String text) {
    byte[] buffer = new byte[text.length() * JsonStrings.LONGEST_ESCAPE + 2 + SHORT];
    buffer[0] = '"';
    int length = JsonStrings.write(text, 0, text.length(), buffer, 1);
    buffer[length++] = '"';
    return new JsonToken(
        text,
        Arrays.copyOf(buffer, length),
        length,
        JsonBytes.word(buffer, 0),
        JsonBytes.word(buffer, Long.BYTES));
  }
}
