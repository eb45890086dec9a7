package dev.assay.rule;

import dev.assay.spi.Collector;
import dev.assay.spi.Rule;

/** A rule with the user's message. */
public final class Reworded implements Rule {
  private final Rule rule;
  private final String message;

  public Reworded(Rule rule, String message) {
    this.rule = rule;
    this.message = message;
  }

  @Override
  public void check(Object value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    issues.reword(mark, message);
  }
}
