package dev.assay.tests.core;

import static dev.assay.tests.core.Outcomes.COERCE;
import static dev.assay.tests.core.Outcomes.coerced;
import static dev.assay.tests.core.Outcomes.json;
import static dev.assay.tests.core.Outcomes.outcome;
import static dev.assay.tests.core.Outcomes.strict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Primitives;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  /** Each row: the type, the JSON, the strict outcome, and the coerced one where that differs. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          boolean | true | true |
          boolean | false | false |
          boolean | ' Yes ' | :invalid_type | true
          boolean | 'OFF' | :invalid_type | false
          boolean | 1 | :invalid_type | true
          boolean | 0 | :invalid_type | false
          boolean | 2 | :invalid_type |
          boolean | 'ye' | :invalid_type | :invalid_format
          boolean | ' ' | :invalid_type | :required
          byte | -128 | -128 |
          byte | -129 | :too_small |
          byte | 128 | :too_big |
          short | 32767 | 32767 |
          short | 32768 | :too_big |
          int | 2147483647 | 2147483647 |
          int | 2147483648 | :too_big |
          int | -2147483648 | -2147483648 |
          int | -2147483649 | :too_small |
          int | 12.00 | 12 |
          int | 120e-1 | 12 |
          int | 12.5 | :invalid_type |
          int | '007' | :invalid_type | 7
          int | '1_000' | :invalid_type | :invalid_format
          int | null | :required |
          int | [1] | :invalid_type |
          int | 1e1001 | :limit |
          long | -9223372036854775808 | -9223372036854775808 |
          long | 9223372036854775808 | :too_big |
          long | 1E+18 | 1000000000000000000 |
          java.math.BigInteger | 1e20 | 100000000000000000000 |
          float | 0.1 | 0.1 |
          float | -1e39 | :too_small |
          double | -0.0 | -0.0 |
          double | '-0' | :invalid_type | -0.0
          double | ' -0' | :invalid_type | -0.0
          float | ' -0.0 ' | :invalid_type | -0.0
          double | '0e-1' | :invalid_type | 0.0
          double | 2.5e-3 | 0.0025 |
          double | 0.12345678901234567890123 | 0.12345678901234568 |
          double | 1e309 | :too_big |
          double | 'Infinity' | :invalid_type | :invalid_format
          java.math.BigDecimal | -1.50 | -1.50 |
          java.math.BigDecimal | 1.5e2 | 1.5E+2 |
          java.lang.Number | 7 | 7 |
          java.lang.Number | 7.0 | 7.0 |
          java.lang.String | 'a\\u0041\\t\\/b' | aA\t/b |
          java.lang.String | 'größe 😀' | größe 😀 |
          java.lang.String | 1.50 | :invalid_type | 1.50
          java.lang.String | true | :invalid_type | true
          java.lang.String | {} | :invalid_type |
          char | 'x' | x |
          char | 'xy' | :invalid_format |
          java.lang.Object | {'a':[1,null,{'b':2.0}]} | {a=[1, null, {b=2.0}]} |
          java.lang.Object | {'a':1,'a':2} | a:duplicate |
          java.lang.Object | null | :required |
          java.util.UUID | '00000000-0000-0000-0000-00000000000A' | 00000000-0000-0000-0000-00000000000a |
          java.util.UUID | ' 00000000-0000-0000-0000-00000000000a' | :invalid_format | 00000000-0000-0000-0000-00000000000a
          java.time.LocalDate | '2024\\u002d02-29' | 2024-02-29 |
          java.time.LocalDate | '2025-02-29' | :invalid_date |
          java.time.LocalDate | '' | :invalid_format | :required
          java.time.LocalDate | 20240229 | :invalid_type |
          java.time.LocalTime | '24:00' | :invalid_time |
          java.time.LocalDateTime | '2024-02-29 08:00' | 2024-02-29T08:00 |
          java.time.Instant | '2024-02-29T08:00:00+01:00' | 2024-02-29T07:00:00Z |
          java.time.Instant | '2024-02-29T08:00:00' | :missing_offset |
          java.time.OffsetDateTime | '2024-02-29T08:00:00-03:00' | 2024-02-29T08:00-03:00 |
          java.time.OffsetTime | '08:00:00Z' | 08:00Z |
          java.time.ZonedDateTime | '2024-07-01T08:00:00+02:00[Europe/Oslo]' | 2024-07-01T08:00+02:00[Europe/Oslo] |
          java.time.YearMonth | '2024-02' | 2024-02 |
          java.time.Year | '2024' | 2024 |
          java.time.MonthDay | '--02-29' | --02-29 |
          java.time.Duration | 'PT1M' | PT1M |
          java.time.Duration | '90s' | :invalid_format | PT1M30S
          java.time.Period | 'P1Y2D' | P1Y2D |
          java.time.ZoneId | 'Europe/Oslo' | Europe/Oslo |
          java.time.ZoneId | 'Oslo' | :invalid_format |
          java.net.URI | 'urn:a:b' | urn:a:b |
          java.net.URI | 'a b' | :invalid_format |
          java.net.InetAddress | '192.0.2.7' | /192.0.2.7 |
          java.net.InetAddress | 'example.org' | :invalid_format |
          dev.assay.IpNetwork | '192.0.2.0/24' | 192.0.2.0/24 |
          dev.assay.IpNetwork | '192.0.2.7/24' | :invalid_format |
          dev.assay.IpNetwork | {'prefix':8,'ip':'10.0.0.0'} | :invalid_type | 10.0.0.0/8
          dev.assay.IpNetwork | {'ip':'10.0.0.0'} | :invalid_type | prefix:required
          java.util.Locale | 'nb-NO' | nb_NO |
          java.util.Locale | '' | :invalid_format | :required
          java.util.Currency | 'NOK' | NOK |
          java.util.Currency | 'NOk' | :invalid_format | NOK
          java.nio.file.Path | 'notes.txt' | notes.txt |
          java.nio.file.Path | 'a\\u0000' | :invalid_format |
          byte[] | 'AAH/' | [0, 1, -1] |
          byte[] | 'AAH' | :invalid_format |
          int[][] | [[1],[]] | [[1], []] |
          java.time.DayOfWeek | 'MONDAY' | MONDAY |
          java.time.DayOfWeek | ' monday' | :not_allowed | MONDAY
          java.time.DayOfWeek | 1 | :invalid_type | :not_allowed
          """)
  void readsStrictlyAndWithCoercion(Class<?> type, String json, String strict, String coerced) {
    assertThat(strict(type, json)).isEqualTo(strict);
    assertThat(coerced(type, json)).isEqualTo(coerced == null ? strict : coerced);
  }

  @Test
  void zeroKeepsItsSignInEveryLocale() {
    for (Locale locale : DecimalFormatSymbols.getAvailableLocales()) {
      String zero = DecimalFormatSymbols.getInstance(locale).getMinusSign() + "0";
      Options options = Options.defaults().withNumberLocale(locale);
      Double read = Primitives.float64().parse(Input.text(zero), options).orElseThrow();
      assertThat(read).as("in %s", locale).hasToString("-0.0");
    }
  }

  @Parseable
  record Direct(int i, long l, double d, BigDecimal b, byte small, Character c) {}

  /** A component is read by the source's own short cuts, and a bare type by the general rules. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "-0.0",
        "7",
        "-7",
        "2147483647",
        "2147483648",
        "-2147483648",
        "999999999999999999",
        "9999999999999999999",
        "0.000000000000000001",
        "1.5",
        "1.50",
        "15e-1",
        "1E2",
        "1e+2",
        "1e-99",
        "1e100",
        "123456789.123456789",
        "1234567890.123456789",
        "0e0",
        "01",
        "1.",
        "1e",
        "-",
        "true",
        "null",
        "'1'"
      })
  void shortCutsAgreeWithTheGeneralRules(String number) {
    Map<String, Class<?>> types =
        Map.of("i", int.class, "l", long.class, "d", double.class, "b", BigDecimal.class);
    Map<String, Function<Direct, Object>> getters =
        Map.of("i", Direct::i, "l", Direct::l, "d", Direct::d, "b", Direct::b);
    types.forEach(
        (key, type) -> {
          String json =
              "{'i':0,'l':0,'d':0,'b':0,'small':1,'c':'c'}"
                  .replace("'" + key + "':0", "'" + key + "':" + number);
          String direct = outcome(Parsers.parse(Direct.class, json(json)).map(getters.get(key)));
          assertThat(direct.replace(key + ":", ":")).as(key).isEqualTo(strict(type, number));
        });
  }

  @Test
  void aTreeGivesValuesOfTheirOwnType() {
    assertThat(outcome(Primitives.int32().parse(Input.of((short) 3)))).isEqualTo("3");
    assertThat(outcome(Primitives.int32().parse(Input.of(3.0)))).isEqualTo(":invalid_type");
    assertThat(outcome(Primitives.int64().parse(Input.of(3.0), COERCE))).isEqualTo("3");
    assertThat(outcome(Primitives.decimal().parse(Input.of(0.1f)))).isEqualTo("0.1");
    assertThat(outcome(Primitives.float64().parse(Input.of(Double.NaN))))
        .isEqualTo(":invalid_format");
    assertThat(outcome(Primitives.decimal().parse(Input.of(new BigDecimal("1e9999")))))
        .isEqualTo(":limit");
    assertThat(outcome(Primitives.string().parse(Input.of(CharBuffer.wrap("a"))))).isEqualTo("a");
    assertThat(outcome(Primitives.instant().parse(Input.of(Instant.EPOCH))))
        .isEqualTo("1970-01-01T00:00:00Z");
    assertThat(outcome(Primitives.int32().parse(Input.of(Optional.of(OptionalInt.of(4))))))
        .isEqualTo("4");
    assertThat(Primitives.date().parse(Input.of(Locale.ROOT)).issues().pretty())
        .isEqualTo(" * expected string, got java.util.Locale");
  }

  @Parseable(naming = Naming.KEBAB_CASE)
  enum Tier {
    FREE_TRIAL,
    @Name("pro")
    @Alias("professional")
    PAID
  }

  enum Close {
    AB,
    Ab
  }

  @Test
  void enumsGoByTheirNamesInTheInput() {
    assertThat(strict(Tier.class, "'free-trial'")).isEqualTo("FREE_TRIAL");
    assertThat(strict(Tier.class, "'professional'")).isEqualTo("PAID");
    assertThat(coerced(Tier.class, "'Free Trial'")).isEqualTo("FREE_TRIAL");
    assertThat(Parsers.parse(Tier.class, json("'PAID'")).issues().pretty())
        .isEqualTo(" * must be 'free-trial' or 'pro'");
    assertThat(Parsers.parse(Tier.class, Input.of(Tier.PAID)).orElseThrow()).isEqualTo(Tier.PAID);
    assertThat(coerced(Close.class, "'Ab'")).isEqualTo("Ab");
    assertThat(coerced(Close.class, "'ab'"))
        .as("either constant could be meant")
        .isEqualTo(":not_allowed");
  }
}
