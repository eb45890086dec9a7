package dev.assay.processor.constraint;

import dev.assay.annotations.Digits;
import dev.assay.annotations.MultipleOf;
import dev.assay.annotations.Round;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Notation;
import dev.assay.scalar.Decimals;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Steps, digits and rounding. */
final class PrecisionConstraints {
  /** No number that is read has more digits. */
  static final int MOST_DIGITS = 1000;

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Round.class, PrecisionConstraints::round, ValueKind.NUMBER),
          ConstraintDefinition.of(
              MultipleOf.class, PrecisionConstraints::multipleOf, ValueKind.NUMBER),
          ConstraintDefinition.of(Digits.class, PrecisionConstraints::digits, ValueKind.NUMBER));

  private PrecisionConstraints() {}

  private static void round(ConstraintUse use) {
    RoundingMode mode = RoundingMode.valueOf(use.annotation().text("mode"));
    int places = use.number("places");
    if (use.requireBetween("places", -MOST_DIGITS, MOST_DIGITS)
        && use.require(
            places <= 0 || !use.target().isWhole(),
            "places",
            places,
            "0 or less for a whole number")
        && use.require(
            mode != RoundingMode.UNNECESSARY,
            "mode",
            mode,
            "one that rounds; @Digits refuses instead")) {
      use.notation(Notation.reading(Call.of(Scalars::rounded, use.target().type(), places, mode)));
      use.impliesStep(BigDecimal.valueOf(1, places));
    }
  }

  private static void multipleOf(ConstraintUse use) {
    double value = use.annotation().get("value", Double.class);
    if (!use.require(
        value > 0 && Double.isFinite(value), "value", value, "greater than 0 and finite")) {
      return;
    }
    BigDecimal step = Decimals.shortest(value);
    if (step.stripTrailingZeros().precision() > BoundConstraints.DOUBLE_DIGITS) {
      use.error(Problem.STEP_LOST_DIGITS, step);
      return;
    }
    use.rule(Call.of(Rules::multipleOf, step.toString()), "step");
    use.impliesStep(step);
  }

  private static void digits(ConstraintUse use) {
    if (use.requireBetween("integer", 0, MOST_DIGITS)
        && use.requireBetween("fraction", 0, MOST_DIGITS)) {
      use.rule(
          Call.of(Rules::digits, use.number("integer"), use.number("fraction")),
          "integer",
          "fraction");
      implyDigits(use);
    }
  }

  static void implyDigits(ConstraintUse use) {
    int integer = use.number("integer");
    BigDecimal ceiling =
        integer <= 20 ? BigDecimal.TEN.pow(integer) : BigDecimal.valueOf(1, -integer);
    use.impliesBound(false, ceiling.negate(), true);
    use.impliesBound(true, ceiling, true);
    if (!use.target().isWhole()) {
      use.impliesStep(BigDecimal.valueOf(1, use.number("fraction")));
    }
  }
}
