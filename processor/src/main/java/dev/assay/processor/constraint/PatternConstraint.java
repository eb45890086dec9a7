package dev.assay.processor.constraint;

import dev.assay.annotations.Matches;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.pattern.CompiledPattern;
import dev.assay.spi.Rules;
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
    String ecma = compiled.ecma();
    use.rule(
        ecma == null
            ? Call.of(Rules::matches, regex, table)
            : Call.of(Rules::pattern, regex, ecma, table),
        "format",
        "pattern");
    use.impliesSize(compiled.minLength(), compiled.maxLength());
    use.impliesPattern(regex);
  }
}
