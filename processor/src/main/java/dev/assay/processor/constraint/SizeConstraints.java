package dev.assay.processor.constraint;

import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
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
          ConstraintDefinition.of(Unique.class, SizeConstraints::unique, ValueKind.SEQUENCE));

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
    use.rule(ConstraintUse.call("size", min, max), params(min, max));
    describe(use, min, max);
  }

  static String[] params(int min, int max) {
    if (min == max) {
      return new String[] {"exactly", "min", "max"};
    }
    return min > 0 && max < UNBOUNDED
        ? new String[] {"min", "max"}
        : new String[] {min > 0 ? "min" : "max"};
  }

  static void describe(ConstraintUse use, int min, int max) {
    use.sizes(min, max);
    ValueKind kind = use.target().kind();
    String unit =
        kind == ValueKind.SEQUENCE ? "Items" : kind == ValueKind.MAP ? "Properties" : "Length";
    if (min > 0) {
      use.keyword("min" + unit, kind == ValueKind.BYTES ? base64Length(min) : min);
    }
    // A set drops repeats, so its input may be longer than it is.
    if (max < UNBOUNDED && !isSet(use.target().typeModel())) {
      use.keyword("max" + unit, kind == ValueKind.BYTES ? base64Length(max) : max);
    }
  }

  private static long base64Length(int bytes) {
    return (bytes + 2L) / 3 * 4;
  }

  private static void unique(ConstraintUse use) {
    use.rule(ConstraintUse.call("unique"));
    TypeModel typeModel = use.target().typeModel();
    if (!isSet(typeModel)
        && typeModel.children().get(0).descendants().allMatch(SizeConstraints::equalsByValue)) {
      use.keyword("uniqueItems", true);
    }
  }

  /** Whether equal input is sure to give equal values, which a user's type need not do. */
  private static boolean equalsByValue(TypeUse typeUse) {
    TypeModel typeModel = typeUse.typeModel();
    return !(typeModel instanceof TypeModel.ParseableType
        || typeModel instanceof TypeModel.VariableType
        || typeModel instanceof TypeModel.TransformedType);
  }

  private static boolean isSet(TypeModel typeModel) {
    return typeModel instanceof TypeModel.SequenceType sequence
        && sequence.container() == TypeModel.Container.SET;
  }
}
