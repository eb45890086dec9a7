package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.IssueLog;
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
  public void check(Object value, Collector issues) {
    String text = value.toString();
    int outcome =
        matcher instanceof Automaton automaton
            ? (automaton.matches(text) ? BoundedRegex.MATCH : BoundedRegex.NO_MATCH)
            : ((BoundedRegex) matcher).match(text);
    IssueLog log = (IssueLog) issues;
    if (outcome == BoundedRegex.NO_MATCH) {
      log.report(
          Issue.INVALID_FORMAT, "format.pattern", text, "format", "pattern", "pattern", pattern);
    } else if (outcome == BoundedRegex.EXHAUSTED) {
      log.limit("limit.pattern", "limit", "pattern");
    }
  }
}
