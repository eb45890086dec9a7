package dev.assay.processor.constraint;

import dev.assay.annotations.Contains;
import dev.assay.annotations.EndsWith;
import dev.assay.annotations.Lowercase;
import dev.assay.annotations.NotBlank;
import dev.assay.annotations.StartsWith;
import dev.assay.annotations.ToLowerCase;
import dev.assay.annotations.ToUpperCase;
import dev.assay.annotations.Trim;
import dev.assay.annotations.Uppercase;
import dev.assay.processor.catalogue.Problem;
import java.util.List;
import java.util.regex.Pattern;

/** White space, case and fragments of text. */
final class TextConstraints {
  private static final String ANY = "(?s:.*)";

  static final ConstraintDefinition TRIM =
      ConstraintDefinition.of(Trim.class, TextConstraints::trim, ValueKind.TEXT);

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              ToLowerCase.class, use -> convert(use, true), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              ToUpperCase.class, use -> convert(use, false), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              NotBlank.class, TextConstraints::notBlank, ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              Lowercase.class, use -> demandCase(use, true), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              Uppercase.class, use -> demandCase(use, false), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              StartsWith.class,
              use -> part(use, "prefix", "", ANY),
              ValueKind.TEXT,
              ValueKind.CHAR),
          ConstraintDefinition.of(
              EndsWith.class, use -> part(use, "suffix", ANY, ""), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              Contains.class,
              use -> part(use, "fragment", ANY, ANY),
              ValueKind.TEXT,
              ValueKind.CHAR));

  private TextConstraints() {}

  private static void trim(ConstraintUse use) {
    use.normaliser("trim");
    use.shape("(?:\\S(?:(?s:.*)\\S)?)?");
  }

  private static void convert(ConstraintUse use, boolean lower) {
    use.normaliser(lower ? "toLowerCase" : "toUpperCase");
    describeCase(use, lower);
  }

  private static void demandCase(ConstraintUse use, boolean lower) {
    use.rule(ConstraintUse.call("format", lower ? "lowercase" : "uppercase"), "format");
    use.keyword("pattern", lower ? "^[^A-Z]*$" : "^[^a-z]*$");
    describeCase(use, lower);
  }

  private static void describeCase(ConstraintUse use, boolean lower) {
    use.answer("is lower case", lower);
    use.shape(lower ? "[^A-Z]*" : "[^a-z]*");
  }

  private static void notBlank(ConstraintUse use) {
    use.rule(ConstraintUse.call("format", "not-blank"), "format");
    use.sizes(1, SizeConstraints.UNBOUNDED);
    use.shape("\\s*\\S" + ANY);
    use.keyword("minLength", 1);
    // ECMA-262's \s is within Assay's white space, which also has these controls.
    use.keyword("pattern", "^[\\s\\x1c-\\x1f\\x85]*[^\\s\\x1c-\\x1f\\x85][\\s\\S]*$");
  }

  private static void part(ConstraintUse use, String name, String before, String after) {
    String text = use.annotation().text("value");
    if (text.isEmpty()) {
      use.error(Problem.NO_EFFECT, "some text");
      return;
    }
    use.rule(ConstraintUse.call("format", name, text), "format", name);
    use.sizes(text.codePointCount(0, text.length()), SizeConstraints.UNBOUNDED);
    // Half of a surrogate pair is found within a code point, where no pattern looks.
    if (text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      use.shape(before + Pattern.quote(text) + after);
      String literal = text.replaceAll("[\\\\^$.*+?()\\[\\]{}|/]", "\\\\$0");
      String any = "[\\s\\S]*";
      use.keyword(
          "pattern",
          "^" + (before.isEmpty() ? "" : any) + literal + (after.isEmpty() ? "" : any) + "$");
    }
  }
}
