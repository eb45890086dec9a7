package dev.assay.scalar;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads UUIDs in their one standard form, where {@link UUID#fromString} takes 1-1-1-1-1 too. */
public final class Uuids {
  /** The value of each byte as a hexadecimal digit, or -1. */
  private static final byte[] HEX = new byte[256];

  static {
    Arrays.fill(HEX, (byte) -1);
    for (byte value = 0; value < 16; value++) {
      HEX["0123456789abcdef".charAt(value)] = value;
      HEX["0123456789ABCDEF".charAt(value)] = value;
    }
  }

  private Uuids() {}

  /** Returns the UUID in the usual 36 characters, or null for any other text. */
  public static @Nullable UUID parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return parse(bytes, 0, bytes.length);
  }

  /** Reads exactly 8-4-4-4-12 hexadecimal digits in either case, or gives null. */
  public static @Nullable UUID parse(byte[] text, int from, int to) {
    if (to - from != 36
        || text[from + 8] != '-'
        || text[from + 13] != '-'
        || text[from + 18] != '-'
        || text[from + 23] != '-') {
      return null;
    }
    long first = eightDigits(text, from, from + 4);
    long second = eightDigits(text, from + 9, from + 14);
    long third = eightDigits(text, from + 19, from + 24);
    long fourth = eightDigits(text, from + 28, from + 32);
    return (first | second | third | fourth) < 0
        ? null
        : new UUID((first << 32) | second, (third << 32) | fourth);
  }

  /** Two runs of four digits as one number; negative if any is not a digit. */
  private static long eightDigits(byte[] text, int highAt, int lowAt) {
    return ((long) fourDigits(text, highAt) << 16) | fourDigits(text, lowAt);
  }

  /** Negative if any of the four is not a digit. */
  private static int fourDigits(byte[] text, int at) {
    return (HEX[text[at] & 0xff] << 12)
        | (HEX[text[at + 1] & 0xff] << 8)
        | (HEX[text[at + 2] & 0xff] << 4)
        | HEX[text[at + 3] & 0xff];
  }

  /** An empty version allows any. Only the variant of RFC 9562 has versions. */
  public static boolean hasVersion(@Nullable UUID id, String version) {
    return id != null
        && (version.isEmpty() || (id.variant() == 2 && id.version() == version.charAt(0) - '0'));
  }
}
