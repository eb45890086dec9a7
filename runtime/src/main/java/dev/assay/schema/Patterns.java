package dev.assay.schema;

import java.util.List;
import java.util.StringJoiner;

/**
 * Regexes that all valid text of some constraints matches, though they match more. Each means the
 * same in Java and in ECMA-262, and has no alternatives at its top, so that it can be anchored.
 */
public final class Patterns {
  public static final String SCHEME = "[A-Za-z][A-Za-z0-9+.-]*";

  private Patterns() {}

  /** The schemes are in lower case; with none, any will do. */
  public static String url(List<String> schemes) {
    StringJoiner any = new StringJoiner("|", "(?:", ")").setEmptyValue(SCHEME);
    for (String scheme : schemes) {
      // ECMA-262 has no flag inside a pattern that ignores case.
      StringBuilder inAnyCase = new StringBuilder();
      for (int i = 0; i < scheme.length(); i++) {
        char c = scheme.charAt(i);
        inAnyCase.append('[').append(Character.isLetter(c) ? Character.toUpperCase(c) : "");
        inAnyCase.append(c).append(']');
      }
      any.add(inAnyCase);
    }
    // A file needs no host, and then one slash will do.
    return any + (schemes.contains("file") ? ":/[!-~]*" : "://[!-~]+");
  }

  /** Version 0 is either. */
  public static String ip(int version) {
    String four = "[0-9]{1,3}(?:\\.[0-9]{1,3}){3}";
    String six = "[0-9A-Fa-f]*:[0-9A-Fa-f:.]+";
    return version == 4 ? four : version == 6 ? six : "(?:" + four + "|" + six + ")";
  }

  public static String cidr(int version) {
    return ip(version) + "/[0-9]{1,3}";
  }

  public static String phone(boolean withPlus, boolean withoutPlus) {
    return (!withPlus ? "" : withoutPlus ? "\\+?" : "\\+") + "[1-9][0-9]{6,14}";
  }

  public static String callingCodes(List<Integer> countries) {
    StringJoiner codes = new StringJoiner("|", "\\+?(?:", ")[0-9]+");
    for (Integer country : countries) {
      codes.add(country.toString());
    }
    return codes.toString();
  }
}
