package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Collector;
import dev.assay.spi.Rule;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A rule for numbers. Most valid primitives pass a quick test; the rest are checked as decimals.
 */
interface NumberRule extends Rule {
  /** Reports what is wrong with a value, given with the decimal that it is. */
  void checkDecimal(Number value, BigDecimal number, Collector issues);

  @Override
  default void check(Object value, Collector issues) {
    if (value instanceof Integer || value instanceof Long) {
      check(((Number) value).longValue(), issues);
    } else if (value instanceof Double boxed) {
      check(boxed.doubleValue(), issues);
    } else {
      checkExactly((Number) value, issues);
    }
  }

  default void checkExactly(Number value, Collector issues) {
    BigDecimal number = exact(value, issues);
    if (number != null) {
      checkDecimal(value, number, issues);
    }
  }

  /** Returns a number as a decimal; or reports one that is none, such as NaN, and returns null. */
  static @Nullable BigDecimal exact(Number value, Collector issues) {
    BigDecimal number = Decimals.exact(value);
    if (number == null) {
      issues.report(Issue.INVALID_FORMAT, "format.number", null, "format", "number");
    }
    return number;
  }
}
