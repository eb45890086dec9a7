package dev.assay.formats;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The structure and the check digits of IBANs. */
final class Ibans {
  /**
   * What follows the check digits in each country of SWIFT's IBAN registry: counts of digits (n),
   * capitals (a), or either (c).
   */
  private static final String REGISTRY =
      """
      AD:8n12c AE:19n AL:8n16c AT:16n AZ:4a20c BA:16n BE:12n BG:4a6n8c BH:4a14c BI:23n BR:23n1a1c
      BY:4c4n16c CH:5n12c CR:18n CY:8n16c CZ:20n DE:18n DJ:23n DK:14n DO:4c20n EE:16n EG:25n
      ES:20n FI:14n FK:2a12n FO:14n FR:10n11c2n GB:4a14n GE:2a16n GI:4a15c GL:14n GR:7n16c GT:24c
      HN:4a20n HR:17n HU:24n IE:4a14n IL:19n IQ:4a15n IS:22n IT:1a10n12c JO:4a4n18c KW:4a22c
      KZ:3n13c LB:4n20c LC:4a24c LI:5n12c LT:16n LU:3n13c LV:4a13c LY:21n MC:10n11c2n MD:20c
      ME:18n MK:3n10c2n MN:16n MR:23n MT:4a5n18c MU:4a19n3a NI:4a20n NL:4a10n NO:11n OM:3n16c
      PK:4a16c PL:24n PS:4a21c PT:21n QA:4a21c RO:4a16c RS:18n RU:14n15c SA:2n18c SC:4a20n3a
      SD:14n SE:20n SI:15n SK:20n SM:1a10n12c SO:19n ST:21n SV:4a20n TL:19n TN:20n TR:6n16c
      UA:6n19c VA:18n VG:4a16n XK:16n YE:4a4n18c
      """;

  private static final Map<String, Pattern> BY_COUNTRY =
      Stream.of(REGISTRY.strip().split("\\s+", -1))
          .collect(Collectors.toMap(entry -> entry.substring(0, 2), Ibans::pattern));

  private Ibans() {}

  private static Pattern pattern(String entry) {
    String account =
        entry
            .substring(3)
            .replaceAll("(\\d+)(\\D)", "$2{$1}")
            .replace("n", "[0-9]")
            .replace("a", "[A-Z]")
            .replace("c", "[A-Z0-9]");
    // 00, 01 and 99 leave the same remainder as 97, 98 and 02, but are never issued.
    return Pattern.compile("..(?!00|01|99)[0-9]{2}" + account);
  }

  static boolean isValid(String text) {
    Pattern shape = text.length() < 2 ? null : BY_COUNTRY.get(text.substring(0, 2));
    return shape != null
        && shape.matcher(text).matches()
        && remainder(text.substring(4) + text.substring(0, 4)) == 1;
  }

  /** ISO 7064's MOD 97-10, in which a letter counts as the two digits 10 to 35. */
  private static int remainder(String text) {
    int remainder = 0;
    for (int i = 0; i < text.length(); i++) {
      int value = Character.digit(text.charAt(i), Character.MAX_RADIX);
      remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
    }
    return remainder;
  }
}
