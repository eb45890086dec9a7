package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.match.Automaton;
import dev.assay.match.BoundedRegex;
import dev.assay.spi.Collector;
import dev.assay.spi.Rule;

/**
 * Demands text that a pattern matches.
 *
 * @param matcher an {@link Automaton} or a {@link BoundedRegex}
 */
public record PatternMatch(String pattern, Object matcher) implements Rule {
  public static Rule of(String pattern, String[] table) {
    return new PatternMatch(
        pattern,
        table.length == 0 ? new BoundedRegex(pattern) : new Automaton(String.join("", table)));
  }

  @Override
  public void check(String text, Collector issues) {

    int outcome =
        matcher instanceof Automaton automaton
            ? (automaton.matches(text) ? BoundedRegex.MATCH : BoundedRegex.NO_MATCH)
            : ((BoundedRegex) matcher).match(text);
    if (outcome != BoundedRegex.MATCH) {
      report(outcome, text, issues);
    }
  }

  @Override
  public void check(Object value, Collector issues) {
    check(value.toString(), issues);
  }

  private void report(int outcome, String text, Collector issues) {
    if (outcome == BoundedRegex.NO_MATCH) {
      issues.report(
          Issue.INVALID_FORMAT, "format.pattern", text, "format", "pattern", "pattern", pattern);
    } else {
      ParseContext.of(issues).limit("limit.pattern", "limit", "pattern");
    }
  }
}
