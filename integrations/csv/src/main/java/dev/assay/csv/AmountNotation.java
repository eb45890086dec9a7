package dev.assay.csv;

/** The ways in which banks and accountants write more than digits into a number's cell. */
public enum AmountNotation {
  /** A currency before or after the number, as in {@code $5} or {@code 5 EUR}. It is dropped. */
  CURRENCY,
  /** {@code (12.50)} is negative. */
  PARENTHESES,
  /** {@code 12.50-} is negative, and {@code 12.50+} positive. */
  TRAILING_MINUS,
  /** {@code 12.50 CR} is positive and {@code 12.50 DR} negative, as on an account's statement. */
  CREDIT_POSITIVE,
  /** {@code 12.50 DR} is positive and {@code 12.50 CR} negative, as on a bill or in a ledger. */
  DEBIT_POSITIVE,
  /** {@code 12%} is 0.12, as it is in a spreadsheet. */
  PERCENT
}
