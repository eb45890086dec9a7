package dev.assay.processor.constraint;

import dev.assay.annotations.NotEmpty;
import dev.assay.annotations.Size;
import dev.assay.annotations.Unique;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Slot;
import java.util.List;

/** The size of text and containers, and repeats among items. */
final class SizeConstraints {
  static final Kind[] SIZED = {Kind.TEXT, Kind.CHAR, Kind.SEQUENCE, Kind.MAP, Kind.BYTES};
  static final int UNBOUNDED = Integer.MAX_VALUE;

  static final List<Definition> ALL =
      List.of(
          Definition.of(NotEmpty.class, use -> limit(use, 1, UNBOUNDED), SIZED),
          Definition.of(Size.class, SizeConstraints::size, SIZED),
          Definition.of(Unique.class, SizeConstraints::unique, Kind.SEQUENCE));

  private SizeConstraints() {}

  private static void size(Use use) {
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
      if (!use.note().written().contains("min") && !use.note().written().contains("max")) {
        use.error(Problem.NO_EFFECT, "a min, a max or 'exactly'");
      }
    } else if (use.requireBetween("min", 0, UNBOUNDED) && use.requireBetween("max", 0, UNBOUNDED)) {
      limit(use, min, max);
    }
  }

  static void limit(Use use, int min, int max) {
    use.rule(Use.call("size", min, max), params(min, max));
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

  static void describe(Use use, int min, int max) {
    use.sizes(min, max);
    Kind kind = use.subject().kind();
    String unit = kind == Kind.SEQUENCE ? "Items" : kind == Kind.MAP ? "Properties" : "Length";
    if (min > 0) {
      use.keyword("min" + unit, kind == Kind.BYTES ? base64Length(min) : min);
    }
    // A set drops repeats, so its input may be longer than it is.
    if (max < UNBOUNDED && !isSet(use.subject().form())) {
      use.keyword("max" + unit, kind == Kind.BYTES ? base64Length(max) : max);
    }
  }

  private static long base64Length(int bytes) {
    return (bytes + 2L) / 3 * 4;
  }

  private static void unique(Use use) {
    use.rule(Use.call("unique"));
    Form form = use.subject().form();
    if (!isSet(form)
        && form.children().get(0).descendants().allMatch(SizeConstraints::equalsByValue)) {
      use.keyword("uniqueItems", true);
    }
  }

  /** Whether equal input is sure to give equal values, which a user's type need not do. */
  private static boolean equalsByValue(Slot slot) {
    Form form = slot.form();
    return !(form instanceof Form.Nested
        || form instanceof Form.Variable
        || form instanceof Form.Transformed);
  }

  private static boolean isSet(Form form) {
    return form instanceof Form.Sequence sequence && sequence.container() == Form.Container.SET;
  }
}
