package dev.assay.processor.constraint;

import dev.assay.annotations.ByteSize;
import dev.assay.annotations.DurationUnit;
import dev.assay.annotations.Epoch;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Notation;
import dev.assay.spi.Encoders;
import dev.assay.spi.Scalars;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Times, durations and sizes that are written as numbers in a unit. */
final class UnitConstraints {
  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(Epoch.class, UnitConstraints::epoch, ValueKind.DATE_OR_TIME),
          ConstraintDefinition.of(
              DurationUnit.class, use -> countIn(use, ChronoUnit.DAYS), ValueKind.DURATION),
          ConstraintDefinition.of(ByteSize.class, UnitConstraints::byteSize, ValueKind.NUMBER));

  private UnitConstraints() {}

  private static void epoch(ConstraintUse use) {
    if (requireType(use, "Instant and OffsetDateTime", Instant.class, OffsetDateTime.class)) {
      countIn(use, ChronoUnit.SECONDS);
    }
  }

  private static void countIn(ConstraintUse use, ChronoUnit longest) {
    ChronoUnit unit = ChronoUnit.valueOf(use.annotation().text("value"));
    if (use.require(
        unit.compareTo(longest) <= 0,
        "value",
        unit.name(),
        "a unit from NANOS to " + longest.name())) {
      Class<?> type = use.target().type();
      use.notation(
          Notation.of(
              Call.of(Scalars::counted, type, unit), Call.of(Encoders::counted, type, unit)));
    }
  }

  private static void byteSize(ConstraintUse use) {
    if (requireType(use, "long and int", Long.class, Integer.class)) {
      use.notation(Notation.reading(Call.of(Scalars::byteSize, use.target().type())));
    }
  }

  private static boolean requireType(ConstraintUse use, String described, Class<?>... types) {
    boolean fits = List.of(types).contains(use.target().type());
    if (!fits) {
      use.error(Problem.WRONG_TYPE, described, use.target().name());
    }
    return fits;
  }
}
