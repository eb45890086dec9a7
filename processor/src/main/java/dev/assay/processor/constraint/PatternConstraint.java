package dev.assay.processor.constraint;

import dev.assay.annotations.Matches;
import dev.assay.processor.catalogue.ConstraintProblem;
import dev.assay.processor.pattern.CompiledPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A user's regular expression. */
final class PatternConstraint {
  /** A table is ASCII, and a class file holds no string of more than 65,535 bytes. */
  private static final int PIECE = 60_000;

  static final List<Definition> ALL =
      List.of(
          Definition.of(
              Matches.class, use -> match(use, use.note().text("value")), Kind.TEXT, Kind.CHAR));

  private PatternConstraint() {}

  static void match(Use use, String regex) {
    CompiledPattern compiled;
    try {
      compiled = CompiledPattern.of(regex);
    } catch (PatternSyntaxException e) {
      String where = e.getIndex() < 0 ? "" : " near index " + e.getIndex();
      use.error(ConstraintProblem.BAD_PATTERN, regex, e.getDescription() + where);
      return;
    }
    if (compiled.matchesNothing()) {
      use.error(ConstraintProblem.PATTERN_MATCHES_NOTHING, regex);
      return;
    }
    if (compiled.fallbackReason() != null) {
      use.plan().report.add(ConstraintProblem.SLOW_PATTERN, use.label(), compiled.fallbackReason());
    }
    use.rule(Use.call("matches", regex, pieces(compiled.table())), "format", "pattern");
    use.sizes(compiled.minLength(), compiled.maxLength());
    use.shape(regex);
    if (compiled.ecma() != null) {
      use.keyword("pattern", compiled.ecma());
    }
  }

  private static String[] pieces(@Nullable String table) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0; table != null && from < table.length(); from += PIECE) {
      pieces.add(table.substring(from, Math.min(from + PIECE, table.length())));
    }
    return pieces.toArray(String[]::new);
  }
}
