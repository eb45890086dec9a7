package dev.assay.rule;

import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.Collection;

/** Two rules, applied in turn. Each overload stays one, so that no value is boxed on the way. */
public record BothRules(Rule first, Rule second) implements Rule {
  @Override
  public void check(Object value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void check(String value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void check(Collection<?> value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void check(long value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void check(double value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void check(float value, Collector issues) {
    first.check(value, issues);
    second.check(value, issues);
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    first.describe(visitor);
    second.describe(visitor);
  }
}
