package dev.assay.format;

/** Phone numbers in the syntax of E.164. Numbering plans change too often to be checked. */
public final class Phones {
  private Phones() {}

  /** An optional plus, then 8 to 15 digits of which the first is not zero. */
  public static boolean isValid(String text) {
    int start = firstDigit(text);
    int digits = text.length() - start;
    return digits >= 8
        && digits <= 15
        && text.charAt(start) != '0'
        && Encodings.isDigits(text, start);
  }

  /** Whether a valid number has a country calling code. No such code is a prefix of another. */
  public static boolean hasCountry(String phone, int code) {
    return phone.startsWith(Integer.toString(code), firstDigit(phone));
  }

  private static int firstDigit(String text) {
    return text.startsWith("+") ? 1 : 0;
  }
}
