package dev.assay.processor.constraint;

import dev.assay.Result;
import dev.assay.annotations.Max;
import dev.assay.annotations.Min;
import dev.assay.annotations.Negative;
import dev.assay.annotations.Positive;
import dev.assay.annotations.Range;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bounds on numbers, and through {@code @Range} on dates, times and durations. */
final class BoundConstraints {
  /** The most digits that are sure to survive as a double. */
  static final int DOUBLE_DIGITS = 15;

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Min.class, use -> minOrMax(use, false), ValueKind.NUMBER),
          ConstraintDefinition.of(
              Positive.class, use -> limit(use, false, BigDecimal.ZERO, true), ValueKind.NUMBER),
          ConstraintDefinition.of(Max.class, use -> minOrMax(use, true), ValueKind.NUMBER),
          ConstraintDefinition.of(
              Negative.class, use -> limit(use, true, BigDecimal.ZERO, true), ValueKind.NUMBER),
          ConstraintDefinition.of(
              Range.class,
              BoundConstraints::range,
              ValueKind.NUMBER,
              ValueKind.DATE_OR_TIME,
              ValueKind.DURATION));

  private BoundConstraints() {}

  private static void minOrMax(ConstraintUse use, boolean upper) {
    double value = use.annotation().get("value", Double.class);
    if (!use.require(Double.isFinite(value), "value", value, "a finite number")) {
      return;
    }
    BigDecimal bound = Decimals.shortest(value);
    // From 2^53 on, a long that was rounded may look as short as 1e18 does.
    boolean rounded = use.target().isWhole() && Math.abs(value) >= 0x1p53;
    if (rounded || bound.stripTrailingZeros().precision() > DOUBLE_DIGITS) {
      use.error(Problem.LOST_DIGITS, bound, upper ? "max" : "min");
    } else if (fitsType(use, bound)) {
      limit(use, upper, bound, use.annotation().flag("exclusive"));
    }
  }

  static void limit(ConstraintUse use, boolean upper, BigDecimal bound, boolean exclusive) {
    use.rule(call(upper, bound, exclusive), upper ? "max" : "min");
    use.impliesBound(upper, bound, exclusive);
  }

  static Call<Rule> call(boolean upper, BigDecimal bound, boolean exclusive) {
    Call.Method1<String, Rule> method =
        upper ? (exclusive ? Rules::below : Rules::max) : (exclusive ? Rules::above : Rules::min);
    return Call.of(method, bound.toString());
  }

  private static void range(ConstraintUse use) {
    String min = use.annotation().text("min");
    String max = use.annotation().text("max");
    if (min.isEmpty() && max.isEmpty()) {
      use.error(Problem.NO_EFFECT, "a min or a max");
      return;
    }
    boolean numeric = use.target().kind() == ValueKind.NUMBER;
    List<String> params = new ArrayList<>();
    boolean valid = true;
    for (String member : List.of("min", "max")) {
      String text = use.annotation().text(member);
      if (!text.isEmpty()) {
        params.add(member);
        boolean upper = member.equals("max");
        valid &= numeric ? numberBound(use, upper, text) : timeBound(use, upper, text);
      }
    }
    if (valid) {
      use.rule(
          numeric
              ? Call.of(Rules::range, min, max)
              : Call.of(Rules::range, use.target().type(), min, max),
          params.toArray(String[]::new));
    }
  }

  private static boolean numberBound(ConstraintUse use, boolean upper, String text) {
    BigDecimal bound = decimal(use, text);
    if (bound == null || !fitsType(use, bound)) {
      return false;
    }
    use.impliesBound(upper, bound, false);
    return true;
  }

  /** Reads a bound that is written as text; null after an error. */
  static @Nullable BigDecimal decimal(ConstraintUse use, String text) {
    if (Decimals.parse(text, null) instanceof BigDecimal bound) {
      return bound;
    }
    use.error(
        Problem.UNREADABLE_BOUND,
        text,
        use.target().name(),
        "must be a number such as 1000 or -0.5");
    return null;
  }

  private static boolean timeBound(ConstraintUse use, boolean upper, String text) {
    Result<?> bound = use.target().read(text);
    if (bound.isOk()) {
      use.impliesBound(upper, bound.orElseThrow(), false);
    } else {
      String complaint = bound.issues().get(0).message();
      use.error(
          Problem.UNREADABLE_BOUND,
          text,
          use.target().name(),
          complaint.startsWith("must") ? complaint : "must be one that exists, in ISO 8601");
    }
    return bound.isOk();
  }

  private static boolean fitsType(ConstraintUse use, BigDecimal bound) {
    List<BigDecimal> extremes = use.target().extremes();
    if (extremes.isEmpty()
        || (bound.compareTo(extremes.get(0)) >= 0 && bound.compareTo(extremes.get(1)) <= 0)) {
      return true;
    }
    use.error(
        Problem.BOUND_OUTSIDE_TYPE, bound, use.target().name(), extremes.get(0), extremes.get(1));
    return false;
  }
}
