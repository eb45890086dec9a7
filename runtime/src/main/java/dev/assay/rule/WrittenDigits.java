package dev.assay.rule;

import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.math.BigDecimal;

/** Limits digits as Jakarta Validation does: the trailing zeros of a fraction count. */
public final class WrittenDigits implements Rule {
  private final int integer;
  private final int fraction;

  private WrittenDigits(int integer, int fraction) {
    this.integer = integer;
    this.fraction = fraction;
  }

  public static Rule of(int integer, int fraction) {
    return new WrittenDigits(integer, fraction);
  }

  @Override
  public void check(Object value, Collector issues) {
    BigDecimal number = NumberRule.exact((Number) value, issues);
    if (number != null
        && (number.precision() - number.scale() > integer || number.scale() > fraction)) {
      Precision.tooPrecise(value, integer, fraction, issues);
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.digits(integer, fraction, true);
  }
}
