package dev.assay.tests.writing;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.scalar.ScalarType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** Values of the built-in types that a parser can return, with the awkward ones favoured. */
record HardScalars(Random random) {
  private static final String[] PIECES = {
    "a",
    "word",
    "Z",
    "7",
    " ",
    "\"",
    "\\",
    "/",
    "\n",
    "\r",
    "\t",
    "\b",
    "\0",
    "\u001f",
    "\u007f",
    "\u0080",
    "é",
    "\u07ff",
    "\u0800",
    "\u2028",
    "\ufeff",
    "\uffff",
    "😀",
    "\ud83d",
    "\ude00",
    "?",
    ",",
    ".",
    "[",
    "]",
    "&",
    "=",
    "+",
    "%20",
    "null",
    "a longer run of plain text"
  };

  Object next(Class<?> type) {
    return switch (ScalarType.of(type)) {
      case STRING -> text();
      case BOOLEAN -> random.nextBoolean();
      case OBJECT -> tree(0);
      case RAW_JSON ->
          RawJson.of(pick("1.50", "\"\\u00e9é\"", "{\"a\":[1,null]}", "[1,\r\n  {} ]"));
      case BYTE -> (byte) whole();
      case SHORT -> (short) whole();
      case INTEGER -> (int) whole();
      case LONG -> whole();
      case BIG_INTEGER -> big();
      case FLOAT ->
          finite(Float.intBitsToFloat(random.nextInt()), pick(-0f, Float.MIN_VALUE, 0.1f));
      case DOUBLE -> fraction();
      case BIG_DECIMAL -> decimal();
      case NUMBER -> number();
      case CHARACTER -> pick(PIECES).charAt(0);
      case BYTES -> big().toByteArray();
      case UUID -> new UUID(whole(), random.nextLong());
      case URI -> parsed(type, "https://example.org/é?a=%20#b", "urn:a:b", "../up", "");
      case INET_ADDRESS -> parsed(type, "192.0.2.1", "::", "2001:db8::1", "::ffff:192.0.2.1");
      case IP_NETWORK -> parsed(type, "10.0.0.0/8", "::/0", "2001:db8::/32");
      case PATTERN -> parsed(type, "a+", "\\d\"", "(?i)é");
      case CHARSET -> parsed(type, "UTF-8", "latin1");
      case ZONE_OFFSET -> pick(offset(), ZoneOffset.ofTotalSeconds(1));
      case ZONE_ID -> zone();
      case LOCALE -> parsed(type, "en", "und", "zh-Hant-TW", "de-CH-1996", "th-TH-u-nu-thai", "he");
      case CURRENCY -> parsed(type, "EUR", "XXX");
      case PATH -> parsed(type, "a", "/a/b c", "..", "/");
      case LOCAL_DATE -> date();
      case LOCAL_TIME -> time();
      case LOCAL_DATE_TIME -> date().atTime(time());
      case INSTANT -> instant();
      case OFFSET_DATE_TIME -> date().atTime(time()).atOffset(offset());
      case OFFSET_TIME -> time().atOffset(offset());
      case ZONED_DATE_TIME ->
          Instant.ofEpochSecond(random.nextInt(1 << 30), nanos()).atZone(zone());
      case YEAR -> Year.of(year());
      case YEAR_MONTH -> YearMonth.of(year(), 1 + random.nextInt(12));
      case MONTH_DAY -> MonthDay.from(date());
      case DURATION -> Duration.ofSeconds(whole(), nanos());
      case PERIOD -> Period.of((int) whole(), random.nextInt(30) - 9, (int) whole());
    };
  }

  @SafeVarargs
  final <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private Object parsed(Class<?> type, String... texts) {
    return Parser.forType(type).parse(Input.of(pick(texts))).orElseThrow();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    // Half are tame, or hardly any record would fit a form.
    boolean tame = random.nextBoolean();
    for (int i = tame ? 2 : random.nextInt(200) == 0 ? 3000 : random.nextInt(7); i > 0; i--) {
      text.append(PIECES[random.nextInt(tame ? 4 : PIECES.length)]);
    }
    return text.toString();
  }

  private long whole() {
    long power = (long) Math.pow(10, random.nextInt(19));
    return pick(
        random.nextLong() >> random.nextInt(64),
        power,
        power - 1,
        -power,
        pick(Long.MIN_VALUE, Long.MAX_VALUE, 0L));
  }

  private BigInteger big() {
    BigInteger size = new BigInteger(pick(3, 59, 60, 63, 64, 200, 3321), random);
    return random.nextBoolean() ? size : size.negate();
  }

  private BigDecimal decimal() {
    return new BigDecimal(
        random.nextBoolean() ? big() : BigInteger.valueOf(whole()),
        pick(0, 2, random.nextInt(24), -random.nextInt(5), pick(999, 1000, 1999, -1000)));
  }

  @SuppressWarnings("FloatingPointLiteralPrecision") // These are hard to print on purpose.
  private double fraction() {
    return pick(
        finite(Double.longBitsToDouble(random.nextLong()), 2e23),
        random.nextDouble() * Math.pow(10, random.nextInt(14) - 5),
        random.nextInt() / Math.pow(10, random.nextInt(12)),
        pick(
            -0.0,
            0.0,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            0.001,
            1e7,
            9_999_999.999999999,
            0.1 + 0.2));
  }

  private static <N extends Number> N finite(N number, N otherwise) {
    return Double.isFinite(number.doubleValue()) ? number : otherwise;
  }

  private Number number() {
    return pick((Number) whole(), BigInteger.TEN.pow(30).add(big().mod(BigInteger.TEN)), decimal());
  }

  private Object tree(int depth) {
    int kind = random.nextInt(depth < 3 ? 5 : 3);
    if (kind < 3) {
      return kind == 0 ? text() : kind == 1 ? number() : (Object) random.nextBoolean();
    }
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = random.nextInt(3); i > 0; i--) {
      map.put(text(), random.nextInt(5) == 0 ? null : tree(depth + 1));
    }
    List<Object> list = new ArrayList<>(map.values());
    return kind == 3 ? map : list;
  }

  private LocalDate date() {
    return pick(
        LocalDate.ofEpochDay(random.nextInt(3_650_000) - 719_000),
        pick(LocalDate.of(0, 1, 1), LocalDate.of(9999, 12, 31), LocalDate.of(2024, 2, 29)));
  }

  private int year() {
    return pick(random.nextInt(10_000), pick(0, -1, 5, 10_000, Year.MIN_VALUE, Year.MAX_VALUE));
  }

  private int nanos() {
    return random.nextInt(1000) * pick(0, 1, 1000, 1_000_000, 999_999);
  }

  private LocalTime time() {
    return LocalTime.ofSecondOfDay(pick(0, 3600, random.nextInt(86_400))).withNano(nanos());
  }

  private Instant instant() {
    return date().atTime(time()).toInstant(offset());
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(60 * pick(0, -30, 345, 1080, -1080));
  }

  private ZoneId zone() {
    return pick(offset(), ZoneId.of(pick("Europe/Paris", "UTC", "America/St_Johns", "GMT+02:00")));
  }
}
