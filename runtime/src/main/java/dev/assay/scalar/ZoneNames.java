package dev.assay.scalar;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Gives the names of time zones their meaning. The JDK turns a name into some region that has used
 * it, and then takes that region's offset: it reads BST as Bougainville, and EST in July as EDT.
 */
final class ZoneNames {
  /** Each row has a name for standard time, one for summer time, and a region that uses them. */
  private static final String ABBREVIATIONS =
      """
      NST NDT America/St_Johns, - ADT America/Halifax, EST EDT America/New_York,
      MST MDT America/Denver, PST PDT America/Los_Angeles, AKST AKDT America/Anchorage,
      HST HDT Pacific/Honolulu, BRT BRST America/Sao_Paulo, ART ARST America/Buenos_Aires,
      CLT CLST America/Santiago, COT - America/Bogota, PET - America/Lima, VET - America/Caracas,
      UYT UYST America/Montevideo, BOT - America/La_Paz, WET WEST Atlantic/Canary,
      CET CEST Europe/Berlin, MET MEST Europe/Berlin, EET EEST Europe/Helsinki,
      MSK MSD Europe/Moscow, TRT - Europe/Istanbul, WAT - Africa/Lagos, CAT - Africa/Maputo,
      EAT - Africa/Nairobi, SAST - Africa/Johannesburg, - IDT Asia/Jerusalem,
      IRST IRDT Asia/Tehran, AFT - Asia/Kabul, UZT - Asia/Tashkent, PKT - Asia/Karachi,
      NPT - Asia/Kathmandu, MMT - Asia/Yangon, ICT - Asia/Bangkok, WIB - Asia/Jakarta,
      WITA - Asia/Makassar, WIT - Asia/Jayapura, MYT - Asia/Kuala_Lumpur, SGT - Asia/Singapore,
      HKT - Asia/Hong_Kong, PHT - Asia/Manila, KST KDT Asia/Seoul, JST - Asia/Tokyo,
      AWST AWDT Australia/Perth, ACST ACDT Australia/Adelaide, AEST AEDT Australia/Sydney,
      CHST - Pacific/Guam, FJT - Pacific/Fiji, NZST NZDT Pacific/Auckland
      """;

  /** These are taken only beside an offset, which then says what they mean. */
  private static final Set<String> AMBIGUOUS =
      Set.of("AMT", "AST", "BST", "CDT", "CST", "ECT", "GST", "IST", "SST");

  /** The short names that stand for a region in any season, and those for UTC. */
  private static final Set<String> ALL_YEAR =
      Set.of("ET", "CT", "MT", "PT", "UTC", "GMT", "UT", "Z");

  private static final Map<String, Meaning> MEANINGS = new HashMap<>();

  private record Meaning(String region, boolean summer) {}

  static {
    for (String row : ABBREVIATIONS.split(",", -1)) {
      String[] cells = row.strip().split(" ", -1);
      MEANINGS.put(cells[0], new Meaning(cells[2], false));
      MEANINGS.put(cells[1], new Meaning(cells[2], true));
    }
  }

  private ZoneNames() {}

  /**
   * Returns the text with its zone's name replaced by the offset that it means, or null if the name
   * is unknown or ambiguous. Text without such a name, or that does not parse, is returned as it
   * is.
   */
  static @Nullable String replaceByOffset(String text, DateTimeFormatter formatter) {
    List<String> words = words(text);
    for (String word : words) {
      String name = LetterCase.upper(word);
      if (MEANINGS.containsKey(name) || AMBIGUOUS.contains(name)) {
        String replaced = replace(text, word, MEANINGS.get(name), formatter);
        if (!text.equals(replaced)) {
          return replaced;
        }
      }
    }
    TemporalAccessor fields = parse(text, formatter);
    ZoneId zone = fields == null ? null : fields.query(TemporalQueries.zoneId());
    if (zone == null || zone instanceof ZoneOffset) {
      return text;
    }
    for (boolean summer : new boolean[] {false, true}) {
      for (int style : new int[] {TimeZone.LONG, TimeZone.SHORT}) {
        String name =
            TimeZone.getTimeZone(zone).getDisplayName(summer, style, formatter.getLocale());
        // English abbreviations are all in the table. Another language has few of its own, as MESZ.
        boolean clear =
            style == TimeZone.LONG
                ? name.length() > 5 && !name.startsWith("GMT")
                : words.contains(name)
                    && !name.equals(
                        TimeZone.getTimeZone(zone).getDisplayName(summer, style, Locale.ENGLISH));
        String written = clear ? find(text, name) : null;
        if (written != null) {
          return replace(text, written, new Meaning(zone.getId(), summer), formatter);
        }
      }
    }
    boolean namesRegion =
        find(text, zone.getId()) != null
            || find(text, zone.getDisplayName(TextStyle.FULL, Locale.ENGLISH)) != null
            || words.stream().map(LetterCase::upper).anyMatch(ALL_YEAR::contains);
    return namesRegion ? text : null;
  }

  /** Returns the text unchanged if the name does not stand where the pattern has its zone. */
  private static @Nullable String replace(
      String text, String name, @Nullable Meaning meaning, DateTimeFormatter formatter) {
    int at = text.lastIndexOf(name);
    String before = text.substring(0, at);
    String after = text.substring(at + name.length());
    TemporalAccessor fields = parse(before + "+00:00" + after, formatter);
    if (fields == null) {
      return text;
    }
    ZoneOffset offset =
        meaning != null
            ? offset(meaning, fields.query(TemporalQueries.localDate()))
            : fields.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(fields) : null;
    return offset == null ? null : before + offset + after;
  }

  /** The date matters because regions have moved their standard time, as Moscow did. */
  private static ZoneOffset offset(Meaning meaning, @Nullable LocalDate date) {
    ZoneId region = ZoneId.of(meaning.region);
    Instant moment = date == null ? Instant.now() : date.atTime(12, 0).atZone(region).toInstant();
    int standard = region.getRules().getStandardOffset(moment).getTotalSeconds();
    int savings = TimeZone.getTimeZone(region).getDSTSavings() / 1000;
    return ZoneOffset.ofTotalSeconds(
        standard + (!meaning.summer ? 0 : savings > 0 ? savings : 3600));
  }

  private static @Nullable TemporalAccessor parse(String text, DateTimeFormatter formatter) {
    try {
      return formatter.parse(text);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Returns the first runs of letters; no date has more. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (int start = 0, end = 0; end <= text.length() && words.size() < 32; end++) {
      if (end == text.length() || !Character.isLetter(text.charAt(end))) {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  /** Returns a name as the text writes it, in any case; or null. */
  private static @Nullable String find(String text, String name) {
    for (int at = 0; at + name.length() <= text.length(); at++) {
      if (text.regionMatches(true, at, name, 0, name.length())) {
        return text.substring(at, at + name.length());
      }
    }
    return null;
  }
}
