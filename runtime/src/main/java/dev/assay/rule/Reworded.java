package dev.assay.rule;

import dev.assay.Echo;
import dev.assay.engine.ParseContext;
import dev.assay.report.Escapes;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import java.util.Collection;
import java.util.List;
import java.util.Map;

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
    if (issues.count() > mark) {
      reword(mark, value, issues);
    }
  }

  @Override
  public void check(long value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    if (issues.count() > mark) {
      reword(mark, value, issues);
    }
  }

  @Override
  public void check(double value, Collector issues) {
    int mark = issues.count();
    rule.check(value, issues);
    if (issues.count() > mark) {
      reword(mark, value, issues);
    }
  }

  private void reword(int mark, Object value, Collector issues) {
    issues.reword(mark, message);
    if (message.contains("{validatedValue}")) {
      // The message asks for the value, so text is repeated too. A container may hold secrets.
      ParseContext context = ParseContext.of(issues);
      boolean withheld =
          context.isConcealing()
              || context.options.echo() == Echo.NONE
              || value instanceof Collection
              || value instanceof Map
              || value instanceof Record
              || value.getClass().isArray();
      context.addParam(
          mark, "validatedValue", withheld ? Escapes.WITHHELD : Escapes.echo(value.toString()));
    }
    for (int i = 0; i < params.size(); i += 2) {
      ParseContext.of(issues).addParam(mark, params.get(i), params.get(i + 1));
    }
  }

  @Override
  public void describe(ConstraintVisitor visitor) {
    rule.describe(visitor);
  }
}
