package dev.assay.processor.constraint;

import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Future;
import dev.assay.annotations.Past;
import dev.assay.processor.catalogue.Problem;
import java.util.List;

/** How a date or a time is written, and on which side of the present it lies. */
final class TimeConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(DatePattern.class, TimeConstraints::pattern, ValueKind.MOMENT),
          ConstraintDefinition.of(Past.class, use -> side(use, "past", false), ValueKind.MOMENT),
          ConstraintDefinition.of(
              Future.class, use -> side(use, "future", false), ValueKind.MOMENT));

  private TimeConstraints() {}

  private static void pattern(ConstraintUse use) {
    String pattern = use.annotation().text("value");
    String fault = DatePatternFaults.find(pattern, use.target().type());
    if (fault == null) {
      use.reader("patterned", use.target().type(), pattern);
    } else {
      use.error(Problem.BAD_DATE_PATTERN, pattern, fault);
    }
  }

  static void side(ConstraintUse use, String side, boolean orPresent) {
    use.clockRule(ConstraintUse.call(side, orPresent));
    // Two that both allow the present leave a value, so they answer different questions.
    use.answer("asked by " + side, side);
    if (!orPresent) {
      use.answer("asked by " + (side.equals("past") ? "future" : "past"), side);
    }
  }
}
