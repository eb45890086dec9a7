package dev.assay.testing;

import dev.assay.spi.Normaliser;
import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The constraints on text as automata, each of which takes only valid text. A format with names in
 * it has several tiers, since other constraints may rule out the names reserved for examples.
 */
final class Formats {
  /** Which hosts and phone numbers are used. */
  enum Tier {
    /** {@code example.com} and its like. */
    EXAMPLE,
    /** Those with subdomains, and in any case. */
    UNDER_EXAMPLE,
    ANY
  }

  static final String LABEL = "[a-z]([a-z0-9-]{0,30}[a-z0-9])?";

  private static final String SPACE =
      "\0- \u0085\u00a0\u1680\u2000-\u200b\u2028\u2029\u202f\u205f\u3000\ufeff";
  private static final String HEX = "[0-9a-fA-F]";
  private static final String BASE64 = "[A-Za-z0-9+/]";
  private static final String BASE64_URL = "[A-Za-z0-9_-]";

  private Formats() {}

  static boolean hasTiers(Constraints constraints) {
    return (constraints.namedFormat != null
            && !constraints.namedFormat.usual().equals(constraints.namedFormat.any()))
        || !constraints.urls.isEmpty()
        || !constraints.phones.isEmpty()
        || constraints.formats.stream().anyMatch(Formats::hasTiers);
  }

  private static boolean hasTiers(Constraints.Format format) {
    return !regex(format, Tier.EXAMPLE).equals(regex(format, Tier.ANY));
  }

  /** Returns the automata that valid text must all be in. */
  static List<Automaton> of(Constraints constraints, Tier tier, Alphabet alphabet) {
    List<String> regexes = new ArrayList<>();
    constraints.formats.forEach(format -> regexes.add(regex(format, tier)));
    constraints.urls.forEach(
        url -> regexes.add(Urls.regex(url, host(tier), tier == Tier.ANY, constraints.normalisers)));
    constraints.normalisers.forEach(normaliser -> regexes.add(unchangedBy(normaliser)));
    if (constraints.namedFormat != null) {
      regexes.add(
          tier == Tier.ANY ? constraints.namedFormat.any() : constraints.namedFormat.usual());
    }
    for (Constraints.Phone phone : constraints.phones) {
      // North America and Britain keep these numbers for fiction.
      String digits =
          tier == Tier.ANY ? "[1-9][0-9]{7,14}" : "(1(202|212|415)55501[0-9]{2}|447700900[0-9]{3})";
      regexes.add((!phone.withPlus() ? "" : phone.withoutPlus() ? "\\+?" : "\\+") + digits);
      if (!phone.countries().isEmpty()) {
        regexes.add(
            phone.countries().stream()
                .map(String::valueOf)
                .collect(Collectors.joining("|", "\\+?(", ").*")));
      }
    }
    if (constraints.ip != null || constraints.cidr != null) {
      String octet = "(25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
      String address =
          "(%1$s(\\.%1$s){3}|%2$s(:%2$s){7}|(%2$s:){1,5}:(%2$s)?)"
              .formatted(octet, "[0-9a-f]{1,4}");
      regexes.add(address + (constraints.cidr == null ? "" : "/[1-9]?[0-9]"));
    }
    return regexes.stream()
        .map(regex -> new RegExp(alphabet.encode(regex), RegExp.NONE).toAutomaton())
        .toList();
  }

  private static String regex(Constraints.Format format, Tier tier) {
    String literal =
        format
            .argument()
            .codePoints()
            .mapToObj(c -> "\\" + Character.toString(c))
            .collect(Collectors.joining());
    return switch (format.format()) {
      case NOT_BLANK, NOT_BLANK_JAKARTA -> ".*[^" + SPACE + "].*";
      case PREFIX -> literal + ".*";
      case SUFFIX -> ".*" + literal;
      case FRAGMENT -> ".*" + literal + ".*";
      case LOWERCASE -> unchangedBy(Normaliser.TO_LOWER_CASE);
      case UPPERCASE -> unchangedBy(Normaliser.TO_UPPER_CASE);
      case EMAIL, EMAIL_HTML5, EMAIL_RFC5322, EMAIL_UNICODE, EMAIL_JAKARTA ->
          (tier == Tier.EXAMPLE
                  ? "[a-z][a-z0-9]{0,15}([.+'_-][a-z0-9]{1,12})?"
                  : "[A-Za-z0-9_+-]{1,32}(\\.[A-Za-z0-9_+-]{1,31})?")
              + "@"
              + host(tier);
      case HOSTNAME ->
          tier == Tier.EXAMPLE
              ? "(" + LABEL + "\\.)?" + host(tier)
              : tier == Tier.ANY ? "(" + host(tier) + "|[A-Za-z][A-Za-z0-9]{0,30})" : host(tier);
      case NUMERIC -> "[0-9]+";
      case HEX -> HEX + "+";
      case BASE64 -> "(%1$s{4})*(%1$s[AQgw]==|%1$s{2}[AEIMQUYcgkosw048]=)?".formatted(BASE64);
      case BASE64_URL -> "(%1$s{4})*(%1$s[AQgw]|%1$s{2}[AEIMQUYcgkosw048])?".formatted(BASE64_URL);
      // The header is {"alg":"none"}.
      case JWT ->
          (tier == Tier.ANY ? "(%1$s{4})+" : "eyJhbGciOiJub25lIn0")
              .concat("\\.(%1$s{4})+\\.(%1$s{4})*")
              .formatted(BASE64_URL);
      case UUID ->
          "%1$s{8}-%1$s{4}-%2$s%1$s{3}-%3$s%1$s{3}-%1$s{12}"
              .formatted(
                  tier == Tier.EXAMPLE ? "[0-9a-f]" : HEX,
                  !format.argument().isEmpty() ? format.argument() : tier == Tier.ANY ? HEX : "4",
                  tier == Tier.EXAMPLE ? "[89ab]" : "[89abAB]");
    };
  }

  /** The names of RFC 2606, or any. */
  private static String host(Tier tier) {
    String label = "[A-Za-z0-9]([A-Za-z0-9-]{0,30}[A-Za-z0-9])?";
    return switch (tier) {
      case EXAMPLE -> "example\\.(com|org|net)";
      case UNDER_EXAMPLE ->
          "("
              + label
              + "\\.)*(example\\.(com|org|net)|EXAMPLE\\.(COM|ORG|NET)|"
              + label
              + "\\.(test|example))";
      case ANY -> "(" + label + "\\.)+[A-Za-z]{2,24}";
    };
  }

  /** Text that a normaliser leaves as it is meets the constraints after it too. */
  private static String unchangedBy(Normaliser normaliser) {
    return switch (normaliser) {
      case TRIM -> "([^%1$s](.*[^%1$s])?)?".formatted(SPACE);
      case TO_LOWER_CASE -> "[^A-Z\u0130]*";
      case TO_UPPER_CASE -> "[^a-z\u00df-\u00ff]*";
      case ADD_PLUS -> "\\+.*";
      case REMOVE_PLUS -> "[^+].*";
      case REMOVE_QUERY, ADD_TRAILING_SLASH, REMOVE_TRAILING_SLASH, CLEAR_HOST_BITS -> ".*";
    };
  }
}
