package dev.assay.formats;

import java.util.function.IntBinaryOperator;

/** Check digits. Each scheme refuses a number of zeros alone, which is a placeholder. */
final class CheckDigits {
  private CheckDigits() {}

  static boolean passesLuhn(String digits) {
    return passes(
        digits, 10, (digit, place) -> place % 2 == 0 ? digit : 2 * digit % 10 + digit / 5);
  }

  static boolean passesGs1(String digits) {
    return passes(digits, 10, (digit, place) -> place % 2 == 0 ? digit : 3 * digit);
  }

  static boolean passesIsbn10(String digits) {
    return passes(digits, 11, (digit, place) -> (place + 1) * digit);
  }

  /** {@code weigh} takes a digit and its place, which is 0 for the check digit at the right. */
  private static boolean passes(String digits, int modulus, IntBinaryOperator weigh) {
    int sum = 0;
    for (int place = 0; place < digits.length(); place++) {
      char c = digits.charAt(digits.length() - 1 - place);
      boolean ten = c == 'X' && place == 0 && modulus == 11;
      if (!ten && (c < '0' || c > '9')) {
        return false;
      }
      sum += weigh.applyAsInt(ten ? 10 : c - '0', place);
    }
    return sum > 0 && sum % modulus == 0;
  }
}
