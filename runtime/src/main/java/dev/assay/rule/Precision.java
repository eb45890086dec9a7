package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Demands a multiple of a step, and may limit the digits before the point.
 *
 * @param integer the limit on those digits, or -1 if only the step matters
 * @param units the step times {@code power}, or 0 if primitives cannot work with it
 * @param power ten to the step's scale
 * @param ceiling the size below which a primitive is sure to have few enough digits
 */
public record Precision(BigDecimal step, int integer, long units, double power, double ceiling)
    implements NumberRule {
  /** No two decimals below this many units are the same double. */
  private static final double DISTINCT = 1e15;

  public static Rule of(BigDecimal step, int integer) {
    BigDecimal plain = step.setScale(Math.max(0, step.scale()));
    boolean fewDigits = plain.scale() <= 22 && plain.precision() <= 15;
    return new Precision(
        plain,
        integer,
        fewDigits ? plain.unscaledValue().longValue() : 0,
        Math.pow(10, plain.scale()),
        integer < 0 ? Double.POSITIVE_INFINITY : Math.pow(10, Math.min(integer, 22)));
  }

  @Override
  public void check(long value, Collector issues) {
    if (units == 0 || value % units != 0 || Math.abs((double) value) >= ceiling) {
      checkExactly(value, issues);
    }
  }

  @Override
  public void check(double value, Collector issues) {
    double scaled = Math.rint(value * power);
    boolean sure = units != 0 && Math.abs(scaled) < DISTINCT && scaled / power == value;
    if (!sure || (long) scaled % units != 0 || Math.abs(value) >= ceiling) {
      checkExactly(value, issues);
    }
  }

  @Override
  public void checkDecimal(Number value, BigDecimal number, Collector issues) {
    if (number.signum() == 0) {
      return;
    }
    BigDecimal scaled = number.scaleByPowerOfTen(step.scale());
    boolean whole = Decimals.isWhole(scaled);
    if (integer >= 0) {
      if (!whole || number.precision() - number.scale() > integer) {
        tooPrecise(value, integer, step.scale(), issues);
      }
    } else if (!whole || !scaled.toBigInteger().mod(step.unscaledValue()).equals(BigInteger.ZERO)) {
      issues.report(Issue.NOT_MULTIPLE, "number.multiple", value, "step", step);
    }
  }

  static void tooPrecise(Object value, int integer, int fraction, Collector issues) {
    issues.report(
        Issue.TOO_PRECISE, "number.digits", value, "integer", integer, "fraction", fraction);
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    if (integer < 0) {
      visitor.multipleOf(step);
    } else {
      visitor.digits(integer, step.scale(), false);
    }
  }
}
