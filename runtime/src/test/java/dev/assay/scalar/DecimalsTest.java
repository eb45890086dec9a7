package dev.assay.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "e5", "1e", "NaN", "0x1F", "2f", "1_0", "٤٢", " 1", "1 000"})
  void refusesOtherNotations(String text) {
    assertThat(Decimals.parse(text, null)).isEqualTo(Fault.FORMAT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "|007.50|7.50",
        "|2,5|COMMA",
        "|-9,876.5|COMMA",
        "|9.876,5|COMMA",
        "|9,876,543|COMMA",
        "|1,2,3|FORMAT",
        "|,|FORMAT",
        "de-DE|9.876,50|9876.50",
        "de-DE|9876,5e1|98765",
        "de-DE|2.5|FORMAT",
        "de-DE|0.125|FORMAT",
        "de-DE|9876.543|FORMAT",
        "de-DE|.876|FORMAT",
        "de-DE|9.876.|FORMAT",
        "de-DE|9,876.543|FORMAT",
        "en-US|2,5|FORMAT",
        "en-US|98,76,543|FORMAT",
        "en-IN|98,76,543.2|9876543.2",
        "en-IN|9,876,543|9876543",
        "en-IN|987,65,432|FORMAT",
        "en-IN|9,876,54,321|FORMAT",
        "fr-FR|9 876\u00a0543\u202f210,5|9876543210.5",
        "de-CH|9'876\u2019543.5|9876543.5",
        "sv-SE|\u22122,5|-2.5",
        "sv-SE|-2,5|-2.5"
      })
  void followsTheLocale(String tag, String text, String expected) {
    Locale locale = tag == null ? null : Locale.forLanguageTag(tag);
    assertThat(Decimals.parse(text, locale)).hasToString(expected);
  }

  @Test
  void readsWhatEveryLocaleWrites() {
    BigDecimal number = new BigDecimal("-987654321.25");
    for (Locale locale : Locale.getAvailableLocales()) {
      DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
      symbols.setZeroDigit('0');
      // This also drops the direction marks that some locales put around the sign.
      symbols.setMinusSign(symbols.getMinusSign());
      String text = new DecimalFormat("#,##0.00", symbols).format(number);
      assertThat(Decimals.parse(text, locale)).as("%s in %s", text, locale).isEqualTo(number);
    }
  }

  @Test
  void agreesWithBigDecimal() {
    Random random = new Random(1);
    List<String> seeds = List.of("-12.50", ".5", "5.", "+1e-7", "999999999999999999.0E2");
    for (int i = 0; i < 30_000; i++) {
      String text = Mutations.of(seeds.get(i % seeds.size()), "0019.+-eEx", random);
      Object expected;
      if (text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)[eE][-+]?0*(?!1000$)[1-9]\\d{3,}")) {
        expected = Fault.LIMIT;
      } else {
        try {
          expected = new BigDecimal(text);
        } catch (NumberFormatException e) {
          expected = Fault.FORMAT;
        }
      }
      assertThat(Decimals.parse(text, null)).as(text).isEqualTo(expected);
    }
  }

  @Test
  void limitsDigitsAndExponent() {
    String most = "9".repeat(1000);
    for (String text : List.of(most + "e1000", "-." + most + "e-1000")) {
      assertThat(Decimals.parse(text, null)).isEqualTo(new BigDecimal(text));
      assertThat(Decimals.exceedsLimits(new BigDecimal(text))).isFalse();
    }
    for (String text : List.of(most + ".9", "1e1001", "1e-2001", "9".repeat(5000))) {
      assertThat(Decimals.parse(text, null)).isEqualTo(Fault.LIMIT);
      assertThat(Decimals.exceedsLimits(new BigDecimal(text))).isTrue();
    }
    assertThat(Decimals.parse("1e-1001", null)).isEqualTo(Fault.LIMIT);
    assertThat(Decimals.parse("1e4294967296", null)).isEqualTo(Fault.LIMIT);
    assertThat(Decimals.exceedsLimits(new BigDecimal(BigInteger.TEN.pow(1000)))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "0.000,true",
    "-20.00,true",
    "1e9,true",
    "1.6,false",
    "2.5,false",
    "1e-999999999,false"
  })
  void knowsWholeNumbers(BigDecimal number, boolean whole) {
    assertThat(Decimals.isWhole(number)).isEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.0,0",
    "100,100",
    "9.99,9.99",
    "1e20,100000000000000000000",
    "1e21,1E+21",
    "2e23,2E+23",
    "-1e23,-1E+23",
    "4.9e-324,5E-324",
    "0x1p-44,5.684341886080802E-14",
    "1.7976931348623157e308,1.7976931348623157E+308"
  })
  void printsDoublesBriefly(String value, String expected) {
    assertThat(Decimals.shortest(Double.parseDouble(value))).hasToString(expected);
  }

  @Test
  void noShorterDecimalIdentifiesTheValue() {
    Random random = new Random(2);
    for (int exponent = -1074; exponent <= 1023; exponent++) {
      for (double factor : new double[] {1, 1 + random.nextDouble()}) {
        double wide = Math.scalb(factor, exponent);
        assertShortest(Decimals.shortest(wide), text -> Double.parseDouble(text) == wide);
        float narrow = (float) wide;
        if (narrow != 0 && Float.isFinite(narrow)) {
          assertShortest(Decimals.shortest(narrow), text -> Float.parseFloat(text) == narrow);
        }
      }
    }
  }

  private static void assertShortest(BigDecimal decimal, Predicate<String> identifies) {
    assertThat(decimal.toString()).matches(identifies);
    int fewer = decimal.stripTrailingZeros().precision() - 1;
    if (fewer > 0) {
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        assertThat(decimal.round(new MathContext(fewer, mode)).toString())
            .matches(identifies.negate());
      }
    }
  }

  @Test
  void everyKindOfFiniteNumberHasAnExactValue() {
    for (Number seven :
        List.of(
            7,
            7L,
            (short) 7,
            7f,
            7d,
            BigInteger.valueOf(7),
            new BigDecimal("7"),
            new AtomicLong(7))) {
      assertThat(Decimals.exact(seven)).isEqualTo("7");
    }
    assertThat(Decimals.exact(0.1f)).isEqualTo("0.1");
    assertThat(Decimals.exact(Float.NaN)).isNull();
    assertThat(Decimals.exact(Double.NEGATIVE_INFINITY)).isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.00",
        "1.50",
        "1234567890123456789",
        "-1234567890123456789.500",
        "10000000000000000000000"
      })
  void stripsZerosAsTheJdkDoes(String text) {
    BigDecimal number = new BigDecimal(text);
    assertThat(Decimals.stripped(number)).isEqualTo(number.stripTrailingZeros());
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "019, 19",
    "999999999, 999999999",
    "4294967297, -1",
    "'', -1",
    "1/, -1",
    "1:, -1"
  })
  void aSmallIntegerIsAtMostNineDigits(String text, int expected) {
    assertThat(Decimals.smallInteger(text)).isEqualTo(expected);
  }

  @Test
  void anOddNumberMayBeWrittenWithAFractionOfZeros() {
    assertThat(Decimals.isWhole(new BigDecimal("3.00"))).isTrue();
  }

  @Test
  void anExponentIsNotCutShortAtTheLimit() {
    assertThat(Decimals.parse("1e10000", null)).isEqualTo(Fault.LIMIT);
  }

  @Test
  void wholeDoublesArePlainUpToTwentyOneDigits() {
    assertThat(Decimals.shortest(1e20)).hasToString("100000000000000000000");
    assertThat(Decimals.shortest(1e21)).hasToString("1E+21");
  }
}
