package dev.assay.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Holds the shortcuts for primitives against plain decimal arithmetic. */
class NumberRulesTest {
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "1",
          "-1",
          "18",
          "0.1",
          "-0.1",
          "9.99",
          "2.5",
          "0.30000000000000004",
          "0.1000000000000000001",
          "16777217",
          "9007199254740993",
          "999999999999999999",
          "9223372036854775807",
          "-9223372036854775808",
          "1e19",
          "-1e19",
          "1e23",
          "1e-320",
          "1e-400",
          "1e400",
          "-1e400",
          "1e3");

  private final Random random = new Random(3);

  @Test
  void boundsAgreeWithDecimals() {
    for (String text : NUMBERS) {
      BigDecimal bound = new BigDecimal(text);
      agree(Rules.min(text), bound, number -> number.compareTo(bound) >= 0);
      agree(Rules.max(text), bound, number -> number.compareTo(bound) <= 0);
      agree(Rules.above(text), bound, number -> number.compareTo(bound) > 0);
      agree(Rules.below(text), bound, number -> number.compareTo(bound) < 0);
      agree(Rules.oneOfNumbers(text), bound, number -> number.compareTo(bound) == 0);
    }
  }

  @Test
  void stepsAgreeWithDecimals() {
    for (String text : List.of("1", "3", "0.01", "0.25", "2.5", "0.3", "1E+3", "1e-30", "1e30")) {
      BigDecimal step = new BigDecimal(text);
      for (int i = 0; i < 30; i++) {
        BigDecimal multiple = step.multiply(BigDecimal.valueOf(random.nextLong() >> (2 * i + 4)));
        agree(Rules.multipleOf(text), multiple, number -> number.remainder(step).signum() == 0);
      }
    }
  }

  @Test
  void digitsAgreeWithDecimals() {
    for (int i = 0; i < 300; i++) {
      int integer = random.nextInt(25);
      int fraction = random.nextInt(5);
      BigDecimal ceiling = BigDecimal.TEN.pow(integer);
      agree(
          Rules.digits(integer, fraction),
          i % 2 == 0 ? ceiling : BigDecimal.valueOf(random.nextInt(), random.nextInt(6)),
          number ->
              number.abs().compareTo(ceiling) < 0
                  && number.stripTrailingZeros().scale() <= fraction);
    }
  }

  private static void agree(Rule rule, BigDecimal near, Predicate<BigDecimal> expected) {
    long whole = near.longValue();
    double real = near.doubleValue();
    float single = near.floatValue();
    List<Number> values =
        List.of(
            near,
            whole - 1,
            whole,
            whole + 1,
            (int) whole,
            (byte) whole,
            Long.MIN_VALUE,
            Long.MAX_VALUE,
            Math.nextDown(real),
            real,
            Math.nextUp(real),
            -0.0,
            Math.nextDown(single),
            single,
            Math.nextUp(single));
    for (Number value : values) {
      BigDecimal exact = Decimals.exact(value);
      if (exact != null) {
        ParseContext context = new ParseContext(Options.defaults());
        rule.check((Object) value, context);
        if (value instanceof Float boxed) {
          rule.check(boxed.floatValue(), context);
        } else if (value instanceof Double boxed) {
          rule.check(boxed.doubleValue(), context);
        } else if (value instanceof Long boxed) {
          rule.check(boxed.longValue(), context);
        } else {
          rule.check((Object) value, context);
        }
        assertEquals(expected.test(exact) ? 0 : 2, context.count(), () -> rule + " of " + value);
      }
    }
  }
}
