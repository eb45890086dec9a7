package dev.assay.processor.constraint;

import dev.assay.annotations.DatePattern;
import dev.assay.annotations.Future;
import dev.assay.annotations.Past;
import dev.assay.processor.catalogue.Problem;
import java.util.List;

/** How a date or a time is written, and on which side of the present it lies. */
final class TimeConstraints {
  static final List<Definition> ALL =
      List.of(
          Definition.of(DatePattern.class, TimeConstraints::pattern, Kind.MOMENT),
          Definition.of(Past.class, use -> side(use, "past", false), Kind.MOMENT),
          Definition.of(Future.class, use -> side(use, "future", false), Kind.MOMENT));

  private TimeConstraints() {}

  private static void pattern(Use use) {
    String pattern = use.note().text("value");
    String fault = DatePatternFaults.find(pattern, use.subject().type());
    if (fault == null) {
      use.reader("patterned", use.subject().type(), pattern);
    } else {
      use.error(Problem.BAD_DATE_PATTERN, pattern, fault);
    }
  }

  static void side(Use use, String side, boolean orPresent) {
    use.clockRule(Use.call(side, orPresent));
    // Two that both allow the present leave a value, so they answer different questions.
    use.answer("asked by " + side, side);
    if (!orPresent) {
      use.answer("asked by " + (side.equals("past") ? "future" : "past"), side);
    }
  }
}
