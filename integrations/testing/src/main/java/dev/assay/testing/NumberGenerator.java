package dev.assay.testing;

import dev.assay.Issue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes numbers. */
final class NumberGenerator implements Generator {
  private static final Map<Class<?>, Integer> BITS =
      Map.of(Byte.class, 8, Short.class, 16, Integer.class, 32, Long.class, 64);

  /** A limit of more digits than this is taken for none. */
  private static final int MAX_DIGITS = 100;

  private final Class<?> type;
  private final Constraints constraints;
  private final boolean whole;
  private final boolean binary;
  private final Constraints.Bound min;
  private final Constraints.Bound max;

  /** Whether a rule or the type sets the range's step. Else it is only a convenient one. */
  private final boolean stepped;

  private final SteppedRange range;
  private final List<Number> edges = new ArrayList<>();

  NumberGenerator(Class<?> type, Constraints constraints) {
    this.type = type;
    this.constraints = constraints;
    whole = BITS.containsKey(type) || type == BigInteger.class;
    binary = type == Double.class || type == Float.class;
    List<BigDecimal> steps = steps();
    stepped = !steps.isEmpty();
    BigDecimal step =
        steps.stream().reduce(NumberGenerator::commonMultiple).orElse(new BigDecimal("0.01"));
    min = bound(constraints.mins, constraints.maxes, step, -1);
    max = bound(constraints.maxes, constraints.mins, step, 1);
    SteppedRange fitting = range(step);
    while (!stepped
        && !fitting.hasAtLeast(100)
        && fitting.step.scale() < Math.max(min.value().scale(), max.value().scale()) + 3) {
      fitting = range(fitting.step.movePointLeft(1));
    }
    range = fitting;
    edges.add(
        stepped || constraints.mins.isEmpty()
            ? json(range.least())
            : beside(min, 1, !min.exclusive()));
    edges.add(
        stepped || constraints.maxes.isEmpty()
            ? json(range.greatest())
            : beside(max, -1, !max.exclusive()));
    Stream.of(BigDecimal.ZERO, range.step, range.step.negate())
        .filter(range::contains)
        .map(this::json)
        .forEach(edges::add);
    if (binary && !stepped && constraints.maxes.isEmpty()) {
      edges.add(type == Float.class ? (Number) Float.MAX_VALUE : (Number) Double.MAX_VALUE);
    }
  }

  private SteppedRange range(BigDecimal step) {
    return new SteppedRange(min, max, step, BigDecimal.ONE, BigDecimal.valueOf(100));
  }

  private List<BigDecimal> steps() {
    List<BigDecimal> steps = new ArrayList<>(constraints.multiples);
    constraints.digits.stream()
        .filter(digits -> digits.fraction() <= MAX_DIGITS)
        .forEach(digits -> steps.add(BigDecimal.valueOf(1, digits.fraction())));
    if (constraints.roundedPlaces != null) {
      steps.add(BigDecimal.valueOf(1, constraints.roundedPlaces));
    }
    if (whole) {
      steps.add(BigDecimal.ONE);
    }
    return steps;
  }

  private static BigDecimal commonMultiple(BigDecimal a, BigDecimal b) {
    int scale = Math.max(a.scale(), b.scale());
    BigInteger x = a.setScale(scale).unscaledValue();
    BigInteger y = b.setScale(scale).unscaledValue();
    return new BigDecimal(x.divide(x.gcd(y)).multiply(y), scale).stripTrailingZeros();
  }

  /** Returns the bound on one side, which is 1 for the upper: a rule's, the type's or a far one. */
  private Constraints.Bound bound(
      List<Constraints.Bound> own, List<Constraints.Bound> opposite, BigDecimal step, int side) {
    List<Constraints.Bound> bounds = new ArrayList<>(own);
    BigDecimal sign = BigDecimal.valueOf(side);
    constraints.digits.stream()
        .filter(digits -> digits.integer() <= MAX_DIGITS)
        .forEach(
            digits ->
                bounds.add(new Constraints.Bound(sign.scaleByPowerOfTen(digits.integer()), true)));
    Integer bits = BITS.get(type);
    if (bits != null) {
      bounds.add(
          new Constraints.Bound(
              new BigDecimal(BigInteger.ONE.shiftLeft(bits - 1)).multiply(sign), side > 0));
    } else if (bounds.isEmpty()) {
      // A float or a double has only so many digits for the multiples of a step.
      BigDecimal far = step.scaleByPowerOfTen(type == Float.class ? 5 : binary ? 12 : 30);
      BigDecimal other =
          opposite.stream()
              .map(bound -> bound.value().abs())
              .reduce(BigDecimal.ZERO, BigDecimal::max);
      bounds.add(new Constraints.Bound(far.max(other.add(other)).multiply(sign), false));
    }
    return SteppedRange.tightest(bounds, -side);
  }

  /** Returns a bound itself, or else the nearest value of the type in a direction. */
  private Number beside(Constraints.Bound bound, int direction, boolean itself) {
    BigDecimal value = bound.value();
    if (itself) {
      return json(value);
    } else if (type == Float.class) {
      return Math.nextAfter(value.floatValue(), direction * Double.POSITIVE_INFINITY);
    } else if (type == Double.class) {
      return Math.nextAfter(value.doubleValue(), direction * Double.POSITIVE_INFINITY);
    }
    // A decimal has no nearest, so this goes by the last digit of the range or of the bound.
    return value.add(BigDecimal.valueOf(direction, Math.max(range.step.scale(), value.scale())));
  }

  private Number json(BigDecimal value) {
    if (!whole) {
      return value.scale() < 0 && value.scale() > -40 ? value.setScale(0) : value;
    }
    BigInteger integer = value.toBigInteger();
    return integer.bitLength() < Long.SIZE ? (Number) integer.longValue() : integer;
  }

  @Override
  public Object generate(Draw draw, Node node) {
    int edge = draw.edge(this, edges.size());
    Number number = edge >= 0 ? edges.get(edge) : json(range.any(draw));
    if (constraints.byteSize && draw.mode == Draw.Mode.VARIED && draw.oneIn(3)) {
      long bytes = number.longValue();
      return bytes % 1024 == 0
          ? bytes / 1024 + "KiB"
          : BigDecimal.valueOf(bytes, 3).toPlainString() + "kB";
    }
    return number;
  }

  @Override
  public List<Fault> faults() {
    List<Fault> faults = new ArrayList<>(List.of(Fault.wrongType("1")));
    Number below =
        stepped ? json(range.least().subtract(range.step)) : beside(min, -1, min.exclusive());
    Number above =
        stepped ? json(range.greatest().add(range.step)) : beside(max, 1, max.exclusive());
    if (!constraints.mins.isEmpty() || BITS.containsKey(type)) {
      faults.add(Fault.replacing(Issue.TOO_SMALL, below));
    }
    if (!constraints.maxes.isEmpty() || BITS.containsKey(type)) {
      faults.add(Fault.replacing(Issue.TOO_BIG, above));
    }
    if (constraints.byteSize) {
      faults.add(Fault.replacing(Issue.INVALID_FORMAT, "10M"));
    }
    if (whole) {
      faults.add(
          Fault.of(
              Issue.INVALID_TYPE,
              (valid, draw, attempt) -> decimal(valid).add(new BigDecimal("0.5"))));
    }
    for (BigDecimal multiple : constraints.multiples) {
      int scale = whole ? 0 : Math.max(0, multiple.stripTrailingZeros().scale());
      faults.add(
          Fault.of(
              Issue.NOT_MULTIPLE,
              (valid, draw, attempt) -> nudged(valid, scale + attempt / 2 % 2, attempt)));
    }
    for (Constraints.Digits digits : constraints.digits) {
      faults.add(Fault.replacing(Issue.TOO_PRECISE, above, below));
      if (!whole && digits.fraction() <= MAX_DIGITS) {
        faults.add(
            Fault.of(
                Issue.TOO_PRECISE,
                (valid, draw, attempt) -> nudged(valid, digits.fraction() + 1, attempt)));
      }
    }
    return faults;
  }

  /** Adds or takes one in a decimal place. */
  private static BigDecimal nudged(Object valid, int place, int attempt) {
    return decimal(valid).add(BigDecimal.valueOf(attempt % 2 == 0 ? 1 : -1, place));
  }

  /** An example may be text, such as a size with a unit. */
  private static BigDecimal decimal(Object valid) {
    return valid instanceof Number || valid.toString().matches("-?[0-9]+(\\.[0-9]+)?")
        ? new BigDecimal(valid.toString())
        : BigDecimal.ONE;
  }
}
