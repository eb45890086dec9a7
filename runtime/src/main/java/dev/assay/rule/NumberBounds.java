package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a number. A primitive strictly between the {@code low} and {@code high} of its type is
 * sure to pass; any other value is compared as a decimal, which is slower.
 */
public record NumberBounds(
    @Nullable BigDecimal min,
    @Nullable BigDecimal max,
    boolean exclusive,
    long lowLong,
    long highLong,
    double lowDouble,
    double highDouble)
    implements NumberRule {

  /** An empty text is no bound. */
  public static Rule of(String least, String greatest, boolean exclusive) {
    BigDecimal min = least.isEmpty() ? null : new BigDecimal(least);
    BigDecimal max = greatest.isEmpty() ? null : new BigDecimal(greatest);
    return new NumberBounds(
        min,
        max,
        exclusive,
        min == null ? Long.MIN_VALUE : longBelow(min, exclusive),
        max == null ? Long.MAX_VALUE : -longBelow(max.negate(), exclusive),
        min == null ? Double.NEGATIVE_INFINITY : doubleBelow(min, exclusive),
        max == null ? Double.POSITIVE_INFINITY : -doubleBelow(max.negate(), exclusive));
  }

  /** Returns a long such that every greater one meets the bound. */
  private static long longBelow(BigDecimal min, boolean exclusive) {
    BigDecimal floor = min.setScale(0, RoundingMode.FLOOR);
    if (floor.precision() > 18) {
      return floor.signum() * (floor.signum() < 0 ? 999_999_999_999_999_999L : Long.MAX_VALUE);
    }
    return floor.longValue() - (!exclusive && floor.compareTo(min) == 0 ? 1 : 0);
  }

  /** Returns a double such that every greater one meets the bound. */
  private static double doubleBelow(BigDecimal min, boolean exclusive) {
    boolean fewDigits = min.precision() <= 15 && Math.abs(min.scale()) <= 22;
    double nearest = fewDigits ? min.doubleValue() : Double.parseDouble(min.toString());
    // A decimal of so few digits is what its nearest double prints as, so that double is in bounds.
    return fewDigits && !exclusive ? Math.nextDown(nearest) : nearest;
  }

  @Override
  public void check(long value, Collector issues) {
    if (value <= lowLong || value >= highLong) {
      checkExactly(value, issues);
    }
  }

  @Override
  public void check(double value, Collector issues) {
    if (value <= lowDouble || value >= highDouble) {
      checkExactly(value, issues);
    }
  }

  @Override
  public void check(float value, Collector issues) {
    // The shortest decimal of a float lies between its neighbours.
    if (Math.nextDown(value) <= lowDouble || Math.nextUp(value) >= highDouble) {
      checkExactly(value, issues);
    }
  }

  @Override
  public void checkDecimal(Number value, BigDecimal number, Collector issues) {
    int margin = exclusive ? 1 : 0;
    if (min != null && number.compareTo(min) < margin) {
      report(Issue.TOO_SMALL, exclusive ? "number.above" : "number.min", value, issues);
    } else if (max != null && max.compareTo(number) < margin) {
      report(Issue.TOO_BIG, exclusive ? "number.below" : "number.max", value, issues);
    }
  }

  private void report(String code, String key, Number value, Collector issues) {
    issues.report(
        code,
        key,
        value,
        params(
            min == null ? null : Decimals.narrowed(min),
            max == null ? null : Decimals.narrowed(max)));
  }

  /** Returns the params of the bounds that are set, of which there is at least one. */
  static Object[] params(@Nullable Object min, @Nullable Object max) {
    if (min == null) {
      return new Object[] {"max", Objects.requireNonNull(max)};
    }
    return max == null ? new Object[] {"min", min} : new Object[] {"min", min, "max", max};
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.range(min, max, exclusive);
  }
}
