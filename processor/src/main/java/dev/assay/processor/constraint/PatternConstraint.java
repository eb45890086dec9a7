package dev.assay.processor.constraint;

import dev.assay.annotations.Matches;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.pattern.CompiledPattern;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** A user's regular expression. */
final class PatternConstraint {

  static final List<Definition> ALL =
      List.of(
          Definition.of(
              Matches.class, use -> match(use, use.note().text("value")), Kind.TEXT, Kind.CHAR));

  private PatternConstraint() {}

  static void match(Use use, String regex) {
    CompiledPattern compiled;
    try {
      compiled = use.plan().compile(regex);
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
      use.plan().report.add(Problem.SLOW_PATTERN, use.label(), compiled.fallbackReason());
    }
    String[] table = Stream.ofNullable(compiled.table()).toArray(String[]::new);
    use.rule(Use.call("matches", regex, table), "format", "pattern");
    use.sizes(compiled.minLength(), compiled.maxLength());
    use.shape(regex);
    if (compiled.ecma() != null) {
      use.keyword("pattern", compiled.ecma());
    }
  }
}
