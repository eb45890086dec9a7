package dev.assay.rule;

import dev.assay.Issue;
import dev.assay.engine.ParseContext;
import dev.assay.match.Automaton;
import dev.assay.match.BoundedRegex;
import dev.assay.spi.Collector;
import dev.assay.spi.ConstraintVisitor;
import dev.assay.spi.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Demands text that a pattern matches.
 *
 * @param ecma the pattern as JSON Schema takes it, or null if it has no such form
 * @param table what the automaton is made from, or null if the pattern has none
 * @param matcher an {@link Automaton}, or without a table a {@link BoundedRegex}
 */
public record PatternMatch(
    String pattern, @Nullable String ecma, @Nullable String table, Object matcher) implements Rule {
  public static Rule of(String pattern, @Nullable String ecma, String[] tablePieces) {
    String table = tablePieces.length == 0 ? null : String.join("", tablePieces);
    return new PatternMatch(
        pattern, ecma, table, table == null ? new BoundedRegex(pattern) : new Automaton(table));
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

  @Override
  public void describe(ConstraintVisitor visitor) {
    visitor.pattern(pattern, ecma, table);
  }
}
