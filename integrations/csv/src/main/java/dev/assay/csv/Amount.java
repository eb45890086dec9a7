package dev.assay.csv;

import java.util.ArrayList;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A cell taken apart into a number and the marks around it.
 *
 * @param digits the number without any sign, still in the file's locale
 * @param notations those that the marks belong to
 */
record Amount(String digits, boolean negative, Set<AmountNotation> notations) {
  private static final Pattern PARTS =
      Pattern.compile("(?s)(\\D{0,16}?)((?:(?<!\\p{L})[.,])?[0-9](?:.*[0-9])?)(\\D{0,16})");

  /** Dropping the sign for cents, or the letter of {@code K€}, would change the amount. */
  private static final Pattern MARK =
      Pattern.compile(
          "\\h*+((?:US|CA|AU|NZ|HK|SG|MX|NT|CN|JP|[ACERS])?[\\p{Sc}&&[^¢]]|\\p{L}++\\.?|[-+−–()%])\\h*+");

  private static final Set<String> CURRENCY_WORDS =
      Set.of(
          "kr", "zł", "Kč", "Ft", "TL", "Fr", "Rs", "R", "Rp", "RM", "lei", "лв", "руб", "грн", "円",
          "元", "원");
  private static final Set<String> CURRENCY_CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  /**
   * Returns the amount, or null if the cell is a plain number, no number, or has two signs.
   *
   * @param debitPositive how to read {@code CR} and {@code DR}
   */
  static @Nullable Amount of(String cell, boolean debitPositive) {
    Matcher parts = PARTS.matcher(cell);
    List<String> before = parts.matches() ? marks(parts.group(1)) : null;
    List<String> after = before == null ? null : marks(parts.group(3));
    if (before == null || after == null) {
      return null;
    }
    Set<AmountNotation> notations = EnumSet.noneOf(AmountNotation.class);
    List<Boolean> negatives = new ArrayList<>();
    if (before.contains("(") && after.remove(")") && before.remove("(")) {
      notations.add(AmountNotation.PARENTHESES);
      negatives.add(true);
    }
    for (int i = 0; i < before.size() + after.size(); i++) {
      String mark = i < before.size() ? before.get(i) : after.get(i - before.size());
      String word = mark.endsWith(".") ? mark.substring(0, mark.length() - 1) : mark;
      if ("-+−–".contains(mark)) {
        negatives.add(!mark.equals("+"));
        if (i >= before.size()) {
          notations.add(AmountNotation.TRAILING_MINUS);
        }
      } else if (word.equalsIgnoreCase("CR") || word.equalsIgnoreCase("DR")) {
        negatives.add(word.equalsIgnoreCase("CR") == debitPositive);
        notations.add(
            debitPositive ? AmountNotation.DEBIT_POSITIVE : AmountNotation.CREDIT_POSITIVE);
        // A code is no abbreviation, so the point of USD.50 may be a decimal one.
      } else if (mark.equals("%") || CURRENCY_CODES.contains(mark) || isCurrency(word)) {
        if (!notations.add(mark.equals("%") ? AmountNotation.PERCENT : AmountNotation.CURRENCY)) {
          return null;
        }
      } else {
        return null;
      }
    }
    return notations.isEmpty() || negatives.size() > 1
        ? null
        : new Amount(parts.group(2), negatives.contains(true), notations);
  }

  private static @Nullable List<String> marks(String text) {
    List<String> marks = new ArrayList<>();
    Matcher mark = MARK.matcher(text);
    for (int at = 0; at < text.length(); at = mark.end()) {
      if (!mark.region(at, text.length()).lookingAt()) {
        return null;
      }
      marks.add(mark.group(1));
    }
    return marks;
  }

  private static boolean isCurrency(String word) {
    return Character.getType(word.codePointBefore(word.length())) == Character.CURRENCY_SYMBOL
        || CURRENCY_WORDS.contains(word);
  }

  String signed() {
    return negative ? "-" + digits : digits;
  }
}
