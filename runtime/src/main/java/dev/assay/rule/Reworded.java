package dev.assay.rule;

import dev.assay.engine.ParseContext;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.List;

/**
 * A rule with the user's message.
 *
 * @param params more params for the message: names and values in turn
 */
public record Reworded(Rule rule, String message, List<String> params) implements Rule {
  public Reworded(Rule rule, String message) {
    this(rule, message, List.of());
  }

  public static Rule of(Rule rule, String message, String[] params) {
    return new Reworded(rule, message, List.of(params));
  }

  @Override
  public void check(Object value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    reword(mark, issues);
  }

  @Override
  public void check(long value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    reword(mark, issues);
  }

  @Override
  public void check(double value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    reword(mark, issues);
  }

  private void reword(int mark, Collector issues) {
    issues.reword(mark, message);
    for (int i = 0; i < params.size() && issues.count() > mark; i += 2) {
      ParseContext.of(issues).addParam(mark, params.get(i), params.get(i + 1));
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    rule.describe(visitor);
  }
}
