package dev.assay.testing;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Formats that a rule of the user's names in its schema, as those of {@code assay-formats} do.
 * Random text would never pass such a rule.
 */
final class NamedFormats {
  /**
   * How to make one format.
   *
   * @param usual a regex for the text to prefer, which is reserved for examples where there is any
   * @param any a regex for where other constraints rule that out
   * @param finish sets the check digits
   */
  record Format(String usual, String any, UnaryOperator<String> finish) {
    Format(String regex, UnaryOperator<String> finish) {
      this(regex, regex, finish);
    }
  }

  private static final String IBAN =
      "DE[0-9]{20}|GB[0-9]{2}[A-Z]{4}[0-9]{14}|FR[0-9]{25}|NL[0-9]{2}[A-Z]{4}[0-9]{10}|CH[0-9]{19}"
          + "|ES[0-9]{22}|AT[0-9]{18}|BE[0-9]{14}|IT[0-9]{2}[A-Z][0-9]{22}|PL[0-9]{26}|NO[0-9]{13}";
  private static final String NUMBER = "(0|[1-9][0-9]{0,2})";

  private NamedFormats() {}

  /** Returns null for any other name. */
  static @Nullable Format find(@Nullable Object name) {
    return switch (String.valueOf(name)) {
      case "iban" -> new Format(IBAN, NamedFormats::withIbanDigits);
      case "bic" ->
          new Format(
              "[A-Z]{4}(" + countries(false) + ")[A-Z]{2}([0-9]{3})?", UnaryOperator.identity());
      case "card-number" ->
          new Format("400000[0-9]{10}", "[0-9]{12,19}", text -> withLastDigit(text, 2));
      case "isbn" -> new Format("978[0-9]{10}", text -> withLastDigit(text, 3));
      case "gtin" -> new Format("[0-9]{8}|[0-9]{12,14}", text -> withLastDigit(text, 3));
      case "mac-address" ->
          new Format(
              "00:00:5e:00:53:[0-9a-f]{2}",
              "[0-9A-Fa-f]{2}(:[0-9A-Fa-f]{2}){5}", UnaryOperator.identity());
      case "ulid" -> new Format("[0-7][0-9A-HJKMNP-TV-Z]{25}", UnaryOperator.identity());
      case "semver" ->
          new Format(
              NUMBER + "(\\." + NUMBER + "){2}(-[a-z]+(\\.[1-9])?)?", UnaryOperator.identity());
      case "slug" -> new Format("[a-z0-9]+(-[a-z0-9]+)*", UnaryOperator.identity());
      case "country-code" -> new Format(countries(false), UnaryOperator.identity());
      case "country-code-3" -> new Format(countries(true), UnaryOperator.identity());
      default -> null;
    };
  }

  private static String countries(boolean threeLetters) {
    return Locale.getISOCountries(
            threeLetters ? Locale.IsoCountryCode.PART1_ALPHA3 : Locale.IsoCountryCode.PART1_ALPHA2)
        .stream()
        .sorted()
        .collect(Collectors.joining("|"));
  }

  /** ISO 7064, modulo 97, over the text with its first four characters moved to the end. */
  private static String withIbanDigits(String text) {
    if (text.length() < 4) {
      return text;
    }
    int remainder = 0;
    for (int c : (text.substring(4) + text.substring(0, 2) + "00").chars().toArray()) {
      int value = Character.digit(c, 36);
      remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
    }
    return text.substring(0, 2) + String.valueOf(198 - remainder).substring(1) + text.substring(4);
  }

  /**
   * Every other digit has a weight: 2 by Luhn's rule, which adds up a product's digits, or GS1's 3.
   */
  private static String withLastDigit(String text, int weight) {
    int sum = 0;
    for (int i = text.length() - 2; i >= 0; i--) {
      int product = (text.charAt(i) - '0') * ((text.length() - i) % 2 == 0 ? weight : 1);
      sum += weight == 2 ? product / 10 + product % 10 : product;
    }
    return text.isEmpty() ? text : text.substring(0, text.length() - 1) + (10 - sum % 10) % 10;
  }
}
