package dev.assay.write;

import dev.assay.source.Words;
import dev.assay.spi.Token;
import java.util.Arrays;

/**
 * A text, a number or a boolean as JSON. It is a record because the JIT compiler takes the fields
 * of a constant record for constants, so a short key is written by two stores.
 *
 * @param first the first eight bytes of {@code json}, as {@link Words#put} takes them
 * @param second the next eight
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changed.
public record JsonToken(Object value, byte[] json, int length, long first, long second)
    implements Token {
  /** The most bytes that the two words hold. */
  static final int SHORT = 2 * Long.BYTES;

  public static Token of(String text, Class<?> type) {
    boolean quoted = type == String.class;
    byte[] buffer = new byte[text.length() * JsonStrings.LONGEST_ESCAPE + 2 + SHORT];
    int length = JsonStrings.write(text, 0, text.length(), buffer, quoted ? 1 : 0);
    if (quoted) {
      buffer[0] = '"';
      buffer[length++] = '"';
    }
    return new JsonToken(
        quoted ? text : type == boolean.class ? (Object) text.equals("true") : number(text),
        Arrays.copyOf(buffer, length),
        length,
        Words.get(buffer, 0),
        Words.get(buffer, Long.BYTES));
  }

  private static Object number(String digits) {
    long number = Long.parseLong(digits);
    return number == (int) number ? (Object) (int) number : (Object) number;
  }

  @Override
  public String text() {
    return value.toString();
  }
}
