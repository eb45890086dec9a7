package dev.assay.format;

import java.util.Base64;

/** Text that encodes numbers or bytes. Only ASCII counts: digits of other scripts never do. */
public final class Encodings {
  private Encodings() {}

  /** One or more decimal digits. */
  public static boolean isNumeric(String text) {
    return isDigits(text, 0);
  }

  /** One or more hexadecimal digits, in either case. */
  public static boolean isHex(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (hexValue(text.charAt(i)) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** RFC 4648 Base64, possibly empty. Only the URL alphabet may omit its padding. */
  public static boolean isBase64(String text, boolean url) {
    int padding = text.endsWith("==") ? 2 : text.endsWith("=") ? 1 : 0;
    return (text.length() % 4 == 0 || (url && padding == 0))
        && isUnpadded(text, 0, text.length() - padding, url);
  }

  /**
   * RFC 7515's compact form: three unpadded Base64url parts, of which the signature may be empty.
   * The header must be in braces, or {@code www.example.com} would be a token.
   */
  public static boolean isJwt(String text) {
    int first = text.indexOf('.');
    int second = text.indexOf('.', first + 1);
    if (second <= first + 1
        || !isUnpadded(text, 0, first, true)
        || !isUnpadded(text, first + 1, second, true)
        || !isUnpadded(text, second + 1, text.length(), true)) {
      return false;
    }
    byte[] decoded = Base64.getUrlDecoder().decode(text.substring(0, first));
    return outermost(decoded, 0, 1) == '{' && outermost(decoded, decoded.length - 1, -1) == '}';
  }

  /** Returns the first byte in one direction that is not JSON's white space, or 0. */
  private static int outermost(byte[] json, int from, int step) {
    for (int i = from; i >= 0 && i < json.length; i += step) {
      if (" \t\n\r".indexOf(json[i]) < 0) {
        return json[i];
      }
    }
    return 0;
  }

  private static boolean isUnpadded(String text, int start, int end, boolean url) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (!isAlphanumeric(c) && (url ? c != '-' && c != '_' : c != '+' && c != '/')) {
        return false;
      }
    }
    return (end - start) % 4 != 1;
  }

  /** Whether the text from {@code start} on is one or more digits. */
  static boolean isDigits(String text, int start) {
    for (int i = start; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return start < text.length();
  }

  /** Reads a range of digits. Returns -1 if it is empty, holds anything else or exceeds max. */
  static long number(String text, int start, int end, int radix, long max) {
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = hexValue(text.charAt(i));
      value = value * radix + digit;
      if (digit < 0 || digit >= radix || value > max) {
        return -1;
      }
    }
    return start < end ? value : -1;
  }

  /** Like {@link #number} in base ten, but refuses a leading zero, which some read as octal. */
  static int plainDecimal(String text, int start, int end, int max) {
    return end - start > 1 && text.charAt(start) == '0'
        ? -1
        : (int) number(text, start, end, 10, max);
  }

  static boolean isAlphanumeric(char c) {
    return isLetter(c) || isDigit(c);
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int hexValue(char c) {
    return c < 128 ? Character.digit(c, 16) : -1;
  }
}
