package dev.assay.rule;

import dev.assay.spi.Collector;
import dev.assay.spi.Rule;

/** A rule with the user's message. */
public record Reworded(Rule rule, String message) implements Rule {
  @Override
  public void check(Object value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    issues.reword(mark, message);
  }

  @Override
  public void check(long value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    issues.reword(mark, message);
  }

  @Override
  public void check(double value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    issues.reword(mark, message);
  }
}
