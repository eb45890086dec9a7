package dev.assay.convert;

import dev.assay.format.Encodings;
import dev.assay.format.UrlRepair;
import dev.assay.scalar.DurationShorthand;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.ScalarType;
import java.net.URI;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The other spellings that coercion takes. A spelling is taken only if it can mean one thing and
 * nothing is lost. Each is rewritten to the standard form, whose parser then judges it.
 */
final class Spellings {
  /**
   * Longer than any valid spelling except Base64 and URIs. It bounds the work on the other types.
   */
  private static final int MAX_LENGTH = 255;

  private Spellings() {}

  /** Returns trimmed text in the standard form of its type, or null if it is no known spelling. */
  static @Nullable String standardize(ScalarType type, String text) {
    if (text.length() > MAX_LENGTH && type != ScalarType.BYTES && type != ScalarType.URI) {
      return null;
    }
    return switch (type) {
      case BYTES -> base64(text);
      case UUID -> uuid(text);
      case URI -> UrlRepair.repaired(text);
      // withStandardOffset expects a time before the offset, so a dummy time is added and removed.
      case ZONE_OFFSET -> withStandardOffset("0:0".concat(text)).substring("0:0".length());
      case LOCALE -> text.replace('_', '-');
      case CURRENCY -> isAscii(text) ? LetterCase.upper(text) : null;
      case ZONE_ID -> isAscii(text) ? ZoneIds.inItsOwnCase(text) : null;
      case DURATION -> DurationShorthand.toIso(text);
      case LOCAL_TIME, LOCAL_DATE_TIME -> text.replace(',', '.');
      case INSTANT, OFFSET_DATE_TIME, OFFSET_TIME, ZONED_DATE_TIME ->
          withStandardOffset(text.replace(',', '.'));
      default -> null;
    };
  }

  /** Takes line breaks, the URL-safe alphabet, and no padding. */
  private static @Nullable String base64(String text) {
    String joined = text.replace("\r", "").replace("\n", "");
    boolean urlSafe = Encodings.isBase64(joined, true);
    String standard = urlSafe ? joined.replace('-', '+').replace('_', '/') : joined;
    int rest = standard.length() % 4;
    if (rest == 0) {
      return standard;
    }
    // An encoder leaves the spare bits of the last character zero; else the text was cut short.
    String endings = rest == 2 ? "AQgw" : rest == 3 ? "AEIMQUYcgkosw048" : "";
    return endings.indexOf(standard.charAt(standard.length() - 1)) < 0
        ? null
        : standard + "=".repeat(4 - rest);
  }

  /** Takes 32 digits without hyphens, Microsoft's braces, and a URN. */
  private static String uuid(String text) {
    if (text.startsWith("{") && text.endsWith("}")) {
      return text.substring(1, text.length() - 1);
    }
    if (text.length() != 32) {
      return text.startsWith("urn:uuid:") ? text.substring("urn:uuid:".length()) : text;
    }
    return new StringBuilder(text)
        .insert(20, '-')
        .insert(16, '-')
        .insert(12, '-')
        .insert(8, '-')
        .toString();
  }

  /** Takes {@code +01}, {@code +0100}, {@code UTC} and {@code GMT}, each perhaps after a space. */
  private static String withStandardOffset(String text) {
    int zone = text.indexOf('[');
    if (zone > 0) {
      return withStandardOffset(text.substring(0, zone)) + text.substring(zone);
    }
    int start = text.indexOf(':') + 1;
    while (start < text.length() && "0123456789:.".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    String offset = text.substring(text.startsWith(" ", start) ? start + 1 : start);
    String standard =
        switch (offset) {
          // Go prints both the offset and the name.
          case "UTC", "GMT", "+0000 UTC" -> "Z";
          default ->
              offset.length() == 3
                  ? offset + ":00"
                  : offset.length() == 5
                      ? offset.substring(0, 3) + ':' + offset.substring(3)
                      : offset;
        };
    // After a space, only a sign or a name starts an offset; digits mean that a plus was lost.
    return standard.isEmpty() || "+-Z".indexOf(standard.charAt(0)) < 0
        ? text
        : text.substring(0, start) + standard;
  }

  /** Some letters of other scripts change case into ASCII ones, as the long s does. */
  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /**
   * The JDK's zones by their names in upper case, loaded only when coercion must correct a name.
   */
  private static final class ZoneIds {
    private static final Map<String, String> BY_UPPER_CASE = new HashMap<>();

    static {
      for (String id : ZoneId.getAvailableZoneIds()) {
        BY_UPPER_CASE.put(LetterCase.upper(id), id);
      }
    }

    static String inItsOwnCase(String text) {
      String upper = LetterCase.upper(text);
      return BY_UPPER_CASE.getOrDefault(upper, upper);
    }
  }
}
