package dev.assay.scalar;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoublesTest {
  private static final long DIGITS_BOUND = 1_000_000_000_000_000_000L;

  private final Random random = new Random(3);

  @ParameterizedTest
  @CsvSource({
    "0,400",
    "1,23",
    "1,2147483647",
    "1,-2147483648",
    "17976931348623158,292",
    "17976931348623159,292",
    "22250738585072011,-324",
    "22250738585072014,-324",
    "24703282292062327,-340",
    "24703282292062328,-340",
    "999999999999999999,-18"
  })
  void roundsTheExtremes(long digits, int exponent) {
    assertSameBits(digits, exponent);
  }

  @Test
  void agreesWithTheJdkAtEveryExponent() {
    for (int exponent = -350; exponent <= 315; exponent++) {
      for (int i = 0; i < 120; i++) {
        assertSameBits(random.nextLong(DIGITS_BOUND) >> (i % 60), exponent);
      }
    }
  }

  @Test
  void roundsExactHalvesToEven() {
    for (int i = 0; i < 5000; i++) {
      long halfway = random.nextLong(1L << 53, 1L << 54) | 1;
      assertSameBits(halfway, 0);
      assertSameBits(halfway * 5, -1);
      assertSameBits(halfway * 25, -2);
      assertSameBits((halfway / 125) | 1, 3);
    }
  }

  @Test
  void roundsNearHalvesToTheirSide() {
    for (int i = 0; i < 5000; i++) {
      double below = Math.scalb(1 + random.nextDouble(), random.nextInt(-1074, 1023));
      BigDecimal halfway =
          new BigDecimal(Math.ulp(below))
              .multiply(new BigDecimal("0.5"))
              .add(new BigDecimal(below));
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.DOWN, RoundingMode.UP}) {
        BigDecimal near = halfway.round(new MathContext(18, mode));
        assertSameBits(near.unscaledValue().longValueExact(), -near.scale());
      }
    }
  }

  private static void assertSameBits(long digits, int exponent) {
    String text = digits + "e" + exponent;
    assertThat(Double.doubleToRawLongBits(Doubles.of(digits, exponent)))
        .as(text)
        .isEqualTo(Double.doubleToRawLongBits(Double.parseDouble(text)));
  }
}
