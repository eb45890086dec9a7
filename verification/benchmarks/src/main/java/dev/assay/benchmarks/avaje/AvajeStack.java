package dev.assay.benchmarks.avaje;

import dev.assay.benchmarks.Stack;
import dev.assay.benchmarks.Violation;
import io.avaje.validation.ConstraintViolation;
import io.avaje.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Checks with one shared avaje-validator, through the method that throws no exception. */
abstract class AvajeStack implements Stack {
  private final Validator validator = Validator.builder().build();

  @Override
  public final Object validate(Object record) {
    Set<ConstraintViolation> found = validator.check(record);
    if (found.isEmpty()) {
      return record;
    }
    List<Violation> violations = new ArrayList<>();
    for (ConstraintViolation each : found) {
      violations.add(new Violation(each.path(), each.message()));
    }
    return violations;
  }
}
