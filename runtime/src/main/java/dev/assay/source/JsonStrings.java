package dev.assay.source;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** What a JSON string holds beyond plain ASCII. */
final class JsonStrings {
  private static final String ESCAPES = "\"\\/bfnrt";

  private JsonStrings() {}

  /** Returns the bytes in the UTF-8 sequence here, or 0 if it is not one (RFC 3629). */
  static int characterLength(byte[] bytes, int at, int end) {
    int lead = bytes[at] & 0xFF;
    int length = lead < 0xC2 || lead > 0xF4 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (length == 0 || length > end - at) {
      return 0;
    }
    int second = bytes[at + 1] & 0xFF;
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    for (int i = 2; i < length; i++) {
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return second >= least && second <= most ? length : 0;
  }

  /** Returns the bytes in the escape here, or 0 if it is not one. */
  static int escapeLength(byte[] bytes, int at, int end) {
    int kind = at + 1 < end ? bytes[at + 1] : 0;
    if (kind != 'u') {
      return ESCAPES.indexOf(kind) >= 0 ? 2 : 0;
    }
    for (int i = at + 2; i < at + 6; i++) {
      if (i >= end || !HexFormat.isHexDigit(bytes[i])) {
        return 0;
      }
    }
    return 6;
  }

  /** Decodes text whose escapes are known to be well formed. */
  static String unescape(byte[] bytes, int from, int to) {
    byte[] run = new byte[to - from];
    int length = 0;
    // UTF-8 cannot hold half a surrogate pair, so a numeric escape ends a run of bytes.
    StringBuilder before = null;
    for (int i = from; i < to; ) {
      if (bytes[i] < 0) {
        run[length++] = bytes[i++];
      } else if (bytes[i] != '\\') {
        int plain = Words.plainEnd(bytes, i);
        System.arraycopy(bytes, i, run, length, plain - i);
        length += plain - i;
        i = plain;
      } else if (bytes[i + 1] != 'u') {
        run[length++] = (byte) "\"\\/\b\f\n\r\t".charAt(ESCAPES.indexOf(bytes[i + 1]));
        i += 2;
      } else {
        before = before == null ? new StringBuilder(to - from) : before;
        before.append(length == 0 ? "" : utf8(run, length)).append(unit(bytes, i + 2));
        length = 0;
        i += 6;
      }
    }
    return before == null ? utf8(run, length) : before.append(utf8(run, length)).toString();
  }

  private static String utf8(byte[] bytes, int length) {
    return new String(bytes, 0, length, StandardCharsets.UTF_8);
  }

  private static char unit(byte[] bytes, int from) {
    int unit = 0;
    for (int i = from; i < from + 4; i++) {
      unit = unit << 4 | HexFormat.fromHexDigit(bytes[i]);
    }
    return (char) unit;
  }
}
