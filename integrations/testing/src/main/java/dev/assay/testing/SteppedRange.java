package dev.assay.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The multiples of a step within bounds. Numbers, dates and times are all drawn from one. */
final class SteppedRange {
  final BigDecimal step;

  /** The least and the greatest value, in steps. */
  private final BigInteger first;

  private final BigInteger last;

  /** The values that are drawn most, in steps. */
  private final BigInteger usualFirst;

  private final BigInteger usualLast;

  SteppedRange(
      Constraints.Bound min,
      Constraints.Bound max,
      BigDecimal step,
      BigDecimal usualMin,
      BigDecimal usualMax) {
    this.step = step;
    first =
        min.exclusive()
            ? steps(min.value(), RoundingMode.FLOOR).add(BigInteger.ONE)
            : steps(min.value(), RoundingMode.CEILING);
    last =
        max.exclusive()
            ? steps(max.value(), RoundingMode.CEILING).subtract(BigInteger.ONE)
            : steps(max.value(), RoundingMode.FLOOR);
    // Where the usual values are out of bounds, as many beside the nearest bound take their place.
    BigInteger from = steps(usualMin, RoundingMode.CEILING);
    BigInteger width = steps(usualMax, RoundingMode.FLOOR).subtract(from).max(BigInteger.TEN);
    BigInteger to = from.add(width);
    usualFirst = (from.compareTo(last) >= 0 ? last.subtract(width) : from).max(first);
    usualLast = (to.compareTo(first) <= 0 ? first.add(width) : to).min(last).max(usualFirst);
  }

  private BigInteger steps(BigDecimal value, RoundingMode mode) {
    return value.divide(step, 0, mode).toBigInteger();
  }

  /** Returns whether there are at least so many values. */
  boolean hasAtLeast(int count) {
    return last.subtract(first).compareTo(BigInteger.valueOf(count - 1L)) >= 0;
  }

  BigDecimal least() {
    return at(first);
  }

  BigDecimal greatest() {
    return at(last);
  }

  boolean contains(BigDecimal value) {
    return value.compareTo(least()) >= 0
        && value.compareTo(greatest()) <= 0
        && value.remainder(step).signum() == 0;
  }

  /** Returns a usual value, or now and then one of any magnitude. */
  BigDecimal any(Draw draw) {
    if (draw.mode == Draw.Mode.PLAIN
        || !hasAtLeast(1)
        || !draw.oneIn(draw.mode == Draw.Mode.RETRY ? 2 : 6)) {
      return at(draw.between(usualFirst, usualLast));
    }
    BigInteger reach =
        BigInteger.ONE.shiftLeft(1 + draw.random.nextInt(last.subtract(first).bitLength() + 1));
    return at(draw.between(usualFirst.subtract(reach).max(first), usualFirst.add(reach).min(last)));
  }

  private BigDecimal at(BigInteger steps) {
    return step.multiply(new BigDecimal(steps));
  }

  /** Returns the tightest of some lower bounds for direction 1, or of upper bounds for -1. */
  static Constraints.Bound tightest(List<Constraints.Bound> bounds, int direction) {
    Comparator<Constraints.Bound> byValue = (a, b) -> direction * a.value().compareTo(b.value());
    return Collections.max(bounds, byValue.thenComparing(Constraints.Bound::exclusive));
  }
}
