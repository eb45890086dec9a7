package dev.assay.benchmarks.jackson;

import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Jackson, then one shared Hibernate Validator. */
public final class HibernateStack extends JacksonStack {
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  public HibernateStack(Schema schema) {
    super(schema);
  }

  @Override
  public Object validate(Object record) {
    Set<ConstraintViolation<Object>> found = validator.validate(record);
    if (found.isEmpty()) {
      return record;
    }
    List<Violation> violations = new ArrayList<>();
    for (ConstraintViolation<Object> each : found) {
      violations.add(new Violation(each.getPropertyPath().toString(), each.getMessage()));
    }
    return violations;
  }
}
