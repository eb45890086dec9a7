package dev.assay.processor.constraint;

import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.spi.Rules;
import java.util.List;

/** The size of text and containers, and repeats among items. */
final class SizeConstraints {
  static final ValueKind[] SIZED = {
    ValueKind.TEXT, ValueKind.CHAR, ValueKind.SEQUENCE, ValueKind.MAP, ValueKind.BYTES
  };
  static final int UNBOUNDED = Integer.MAX_VALUE;

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(NotEmpty.class, use -> limit(use, 1, UNBOUNDED), SIZED),
          ConstraintDefinition.of(Size.class, SizeConstraints::size, SIZED),
          ConstraintDefinition.of(
              Unique.class,
              use -> use.rule(Call.of(Rules::unique), Checks.Needs.REPEATS),
              ValueKind.SEQUENCE));

  private SizeConstraints() {}

  private static void size(ConstraintUse use) {
    int min = use.number("min");
    int max = use.number("max");
    int exactly = use.number("exactly");
    boolean bounded = min != 0 || max != UNBOUNDED;
    if (exactly != -1 && bounded) {
      use.error(Problem.EXACTLY_WITH_BOUNDS);
    } else if (exactly != -1) {
      if (use.requireBetween("exactly", 0, UNBOUNDED)) {
        limit(use, exactly, exactly);
      }
    } else if (!bounded) {
      if (!use.annotation().written().contains("min")
          && !use.annotation().written().contains("max")) {
        use.error(Problem.NO_EFFECT, "a min, a max or 'exactly'");
      }
    } else if (use.requireBetween("min", 0, UNBOUNDED) && use.requireBetween("max", 0, UNBOUNDED)) {
      limit(use, min, max);
    }
  }

  static void limit(ConstraintUse use, int min, int max) {
    use.rule(Call.of(Rules::size, min, max), params(min, max));
    use.impliesSize(min, max);
  }

  /** Returns the params that the issue for these bounds has. */
  static String[] params(int min, int max) {
    if (min == max) {
      return new String[] {"exactly", "min", "max"};
    }
    return min > 0 && max < UNBOUNDED
        ? new String[] {"min", "max"}
        : new String[] {min > 0 ? "min" : "max"};
  }
}
