package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.Fault;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.math.BigDecimal;

/**
 * Applies a rule to the number that text spells, as Jakarta Validation's numeric constraints do.
 */
public final class NumberInText implements Rule {
  private final Rule rule;

  private NumberInText(Rule rule) {
    this.rule = rule;
  }

  public static Rule of(Rule rule) {
    return new NumberInText(rule);
  }

  @Override
  public void check(Object value, Collector issues) {
    Object number = Decimals.parse(value.toString(), null);
    if (number instanceof BigDecimal) {
      rule.check(number, issues);
    } else if (number == Fault.LIMIT) {
      ParseContext.of(issues).tooManyDigits();
    } else {
      issues.report(Issue.INVALID_FORMAT, "format.number", value, "format", "number");
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.numberInText(rule);
  }
}
