package dev.assay.cli;

import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides whether an object's keys are data, as in a map, rather than the names of fields. */
final class DataKeys {
  /**
   * A number, a version, an identifier such as {@code cus_9s6X} or {@code A-17}, a path or a host.
   */
  private static final Pattern IDENTIFIER =
      Pattern.compile(
          "-?[0-9][0-9.]*+|[A-Za-z]++[-_:](?=\\D*+\\d)[\\w-]{3,}|[A-Z]++-\\d++|(?=\\D*+\\d)\\p{XDigit}{8,}|/.*|\\w++://.*|[a-z0-9.-]+\\.(?:com|org|net|io)");

  private static final Set<String> CURRENCIES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());
  private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());
  private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

  /** Fewer records of one shape are more often named roles, such as billing and shipping. */
  private static final int MIN_EQUAL_RECORDS = 4;

  private static final int LONGEST_TESTED_KEY = 1000;

  private DataKeys() {}

  static boolean isMap(ObjectGroup objects) {
    return lookLikeData(objects.fields.keySet())
        || keepChanging(objects)
        || holdEqualRecords(objects);
  }

  static boolean lookLikeData(Set<String> keys) {
    return keys.stream().allMatch(DataKeys::isIdentifier)
        || (keys.size() > 1
            && (CURRENCIES.containsAll(keys) || COUNTRIES.containsAll(keys) || areLanguages(keys)));
  }

  private static boolean isIdentifier(String key) {
    // Numbered fields, such as line_1 and address_line2, are no identifiers.
    if (key.length() > LONGEST_TESTED_KEY || key.matches("[a-z_-]++\\d{1,2}")) {
      return false;
    }
    return IDENTIFIER.matcher(key).matches()
        || Stream.of(TextForm.values()).anyMatch(form -> form != TextForm.ANY && form.fits(key));
  }

  /** Fields such as {@code id} and {@code to} are language codes too, so English must be there. */
  private static boolean areLanguages(Set<String> keys) {
    List<String> languages =
        keys.stream().map(key -> key.replaceFirst("[-_][A-Z]{2}$", "")).toList();
    return languages.contains("en") && LANGUAGES.containsAll(languages);
  }

  /** Each object has few of the keys, none is in most objects, and all have one kind of value. */
  private static boolean keepChanging(ObjectGroup objects) {
    Collection<Observed> values = objects.fields.values();
    return objects.count >= 3
        && values.size() >= 4
        && values.stream().allMatch(value -> value.count < objects.count)
        && values.stream().mapToLong(value -> value.count).sum() * 5
            <= objects.count * values.size() * 2
        && Observed.merged(values).kind() != null;
  }

  private static boolean holdEqualRecords(ObjectGroup objects) {
    Collection<Observed> values = objects.fields.values();
    return values.size() >= MIN_EQUAL_RECORDS
        && values.stream().allMatch(value -> value.kind() == Observed.Kind.OBJECT)
        && values.stream().map(value -> value.objects.all().fields.keySet()).distinct().count()
            == 1;
  }
}
