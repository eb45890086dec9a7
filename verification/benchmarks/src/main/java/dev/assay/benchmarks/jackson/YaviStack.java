package dev.assay.benchmarks.jackson;

import am.ik.yavi.core.ConstraintViolation;
import am.ik.yavi.core.ConstraintViolations;
import am.ik.yavi.core.Validator;
import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Jackson, then a YAVI validator that is built once. */
public final class YaviStack extends JacksonStack {
  private final Function<Object, ConstraintViolations> check;

  public YaviStack(Schema schema) {
    super(schema);
    check =
        switch (schema) {
          case SIGNUP -> check(Signup.class, YaviRules.signup());
          case ORDER -> check(Order.class, YaviRules.order());
          case READINGS -> check(Readings.class, YaviRules.readings());
          case EVENTS -> check(Events.class, YaviRules.events());
        };
  }

  private static <T> Function<Object, ConstraintViolations> check(
      Class<T> type, Validator<T> validator) {
    return record -> validator.validate(type.cast(record));
  }

  @Override
  public Object validate(Object record) {
    ConstraintViolations found = check.apply(record);
    if (found.isValid()) {
      return record;
    }
    List<Violation> violations = new ArrayList<>();
    for (ConstraintViolation each : found) {
      violations.add(new Violation(each.name(), each.message()));
    }
    return violations;
  }
}
