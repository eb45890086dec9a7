package dev.assay.source;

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

  /** Replaces escapes that are known to be well formed. */
  static String unescape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    int from = 0;
    for (int i = text.indexOf('\\'); i >= 0; i = text.indexOf('\\', from)) {
      out.append(text, from, i);
      char kind = text.charAt(i + 1);
      from = i + (kind == 'u' ? 6 : 2);
      out.append(
          kind == 'u'
              ? (char) HexFormat.fromHexDigits(text, i + 2, from)
              : "\"\\/\b\f\n\r\t".charAt(ESCAPES.indexOf(kind)));
    }
    return out.append(text, from, text.length()).toString();
  }
}
