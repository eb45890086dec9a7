package dev.assay.convert;

import dev.assay.format.Encodings;
import dev.assay.format.IpAddresses;
import dev.assay.scalar.Durations;
import dev.assay.scalar.Fault;
import dev.assay.scalar.LetterCase;
import dev.assay.scalar.ScalarType;
import dev.assay.scalar.Temporals;
import dev.assay.scalar.Uuids;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.Currency;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the one standard form of each type that is written as text. */
final class StandardForms {
  /** The JDK takes quadratic time over a long language tag. */
  private static final int MAX_LANGUAGE_TAG = 255;

  /** The JDK takes quadratic time to compile a long literal. */
  static final int MAX_PATTERN = 4096;

  private StandardForms() {}

  /** Returns the value, or a {@link Fault}. */
  static Object parse(ScalarType type, String text) {
    try {
      Object value = parseOrThrow(type, text);
      return value != null ? value : Fault.FORMAT;
    } catch (URISyntaxException | RuntimeException e) {
      // The JDK's parsers of these types have no other way to refuse.
      return Fault.FORMAT;
    }
  }

  private static @Nullable Object parseOrThrow(ScalarType type, String text)
      throws URISyntaxException {
    return switch (type) {
      case UUID,
          LOCAL_DATE,
          LOCAL_TIME,
          LOCAL_DATE_TIME,
          INSTANT,
          OFFSET_DATE_TIME,
          OFFSET_TIME,
          ZONED_DATE_TIME,
          YEAR,
          YEAR_MONTH,
          MONTH_DAY -> {
        byte[] ascii = text.getBytes(StandardCharsets.ISO_8859_1);
        yield parseAscii(type, ascii, 0, ascii.length);
      }
      case DURATION -> Durations.duration(text);
      case PERIOD -> Durations.period(text);
      case CHARACTER -> text.length() == 1 ? (Object) text.charAt(0) : null;
      case BYTES -> Encodings.isBase64(text, false) ? Base64.getDecoder().decode(text) : null;
      case URI -> new URI(text);
      case INET_ADDRESS -> {
        byte[] address = IpAddresses.parse(text);
        yield address == null ? null : IpAddresses.toInetAddress(address);
      }
      case ZONE_ID -> ZoneId.of(text);
      // ZoneOffset.of also takes such forms as +5 and +0530.
      case ZONE_OFFSET ->
          text.length() == 1 || text.indexOf(':') == 3
              ? ZoneOffset.of(text.equals("z") ? "Z" : text)
              : null;
      case PATTERN -> Pattern.compile(text);
      case CHARSET -> Charset.forName(text);
      // Before JDK 25, an empty tag would be the root locale.
      case LOCALE ->
          text.isEmpty() || text.length() > MAX_LANGUAGE_TAG
              ? null
              : new Locale.Builder().setLanguageTag(text).build();
      // Newer JDKs also take a code whose last letter is in lower case.
      case CURRENCY ->
          text.length() == 3 && text.equals(LetterCase.upper(text))
              ? Currency.getInstance(text)
              : null;
      case PATH -> text.isEmpty() ? null : Path.of(text);
      case STRING,
          BOOLEAN,
          OBJECT,
          BYTE,
          SHORT,
          INTEGER,
          LONG,
          BIG_INTEGER,
          FLOAT,
          DOUBLE,
          BIG_DECIMAL,
          NUMBER,
          IP_NETWORK,
          RAW_JSON ->
          throw new AssertionError(type + " has a reader of its own");
    };
  }

  /** Reads the types that need no string. Gives null for any other, which {@link #parse} reads. */
  static @Nullable Object parseAscii(ScalarType type, byte[] text, int from, int to) {
    return switch (type) {
      case UUID -> Uuids.parse(text, from, to);
      case LOCAL_DATE -> Temporals.date(text, from, to);
      case LOCAL_TIME -> Temporals.time(text, from, to);
      case LOCAL_DATE_TIME -> Temporals.dateTime(text, from, to);
      case INSTANT -> Temporals.instant(text, from, to);
      case OFFSET_DATE_TIME -> Temporals.offsetDateTime(text, from, to);
      case OFFSET_TIME -> Temporals.offsetTime(text, from, to);
      case ZONED_DATE_TIME -> Temporals.zonedDateTime(text, from, to);
      case YEAR -> Temporals.year(text, from, to);
      case YEAR_MONTH -> Temporals.yearMonth(text, from, to);
      case MONTH_DAY -> Temporals.monthDay(text, from, to);
      default -> null;
    };
  }
}
