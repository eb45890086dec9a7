package dev.assay.format;

/** Phone numbers in the syntax of E.164. Numbering plans change too often to be checked. */
public final class Phones {
  private Phones() {}

  /** How the calling codes of three digits begin. */
  private static final String LONG_CODES =
      " 21 22 23 24 25 26 29 35 37 38 42 50 59 67 68 69 80 85 87 88 96 97 99 ";

  /**
   * An optional plus, then 8 to 15 digits of which the first is not zero. Some islands have only
   * four digits after a calling code of three.
   */
  public static boolean isValid(String text) {
    int start = firstDigit(text);
    int digits = text.length() - start;
    return digits >= 7
        && digits <= 15
        && text.charAt(start) != '0'
        && Encodings.isDigits(text, start)
        && (digits > 7 || LONG_CODES.contains(text.substring(start, start + 2)));
  }

  /**
   * Removes spaces, hyphens, dots and one pair of brackets, if that leaves a valid number. Without
   * a plus sign such text is likely a national number, and a zero in brackets is not dialled from
   * abroad, so those are returned as they are.
   */
  public static String withoutSeparators(String text) {
    int open = text.indexOf('(');
    int close = text.indexOf(')');
    boolean paired = open < 0 ? close < 0 : close > open + 1 && text.charAt(open + 1) != '0';
    if (!text.startsWith("+") || !paired) {
      return text;
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i != open && i != close && " -.\u00a0\u202f\u2010\u2011\u2013".indexOf(c) < 0) {
        digits.append(c);
      }
    }
    return isValid(digits.toString()) ? digits.toString() : text;
  }

  /** Whether a valid number has a country calling code. No such code is a prefix of another. */
  public static boolean hasCountry(String phone, int code) {
    return phone.startsWith(Integer.toString(code), firstDigit(phone));
  }

  private static int firstDigit(String text) {
    return text.startsWith("+") ? 1 : 0;
  }
}
