package dev.assay.processor.constraint;

import dev.assay.annotations.Matches;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.pattern.CompiledPattern;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** A user's regular expression. */
final class PatternConstraint {

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              Matches.class,
              use -> match(use, use.annotation().text("value")),
              ValueKind.TEXT,
              ValueKind.CHAR));

  private PatternConstraint() {}

  static void match(ConstraintUse use, String regex) {
    CompiledPattern compiled;
    try {
      compiled = use.collector().compile(regex);
    } catch (PatternSyntaxException e) {
      String where = e.getIndex() < 0 ? "" : " near index " + e.getIndex();
      use.error(Problem.BAD_PATTERN, regex, e.getDescription() + where);
      return;
    }
    if (compiled.matchesNothing()) {
      use.error(Problem.PATTERN_MATCHES_NOTHING, regex);
      return;
    }
    if (compiled.fallbackReason() != null) {
      use.collector().report.add(Problem.SLOW_PATTERN, use.label(), compiled.fallbackReason());
    }
    String[] table = Stream.ofNullable(compiled.table()).toArray(String[]::new);
    use.rule(ConstraintUse.call("matches", regex, table), "format", "pattern");
    use.sizes(compiled.minLength(), compiled.maxLength());
    use.shape(regex);
    if (compiled.ecma() != null) {
      use.keyword("pattern", compiled.ecma());
    }
  }
}
