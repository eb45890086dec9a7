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
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.Call;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rules;
import dev.assay.spi.TextFormat;
import java.util.List;

/** White space, case and fragments of text. */
final class TextConstraints {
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
              use -> part(use, TextFormat.PREFIX),
              ValueKind.TEXT,
              ValueKind.CHAR),
          ConstraintDefinition.of(
              EndsWith.class, use -> part(use, TextFormat.SUFFIX), ValueKind.TEXT, ValueKind.CHAR),
          ConstraintDefinition.of(
              Contains.class,
              use -> part(use, TextFormat.FRAGMENT),
              ValueKind.TEXT,
              ValueKind.CHAR));

  private TextConstraints() {}

  private static void trim(ConstraintUse use) {
    use.normaliser(Normaliser.TRIM);
    use.impliesPattern("(?:\\S(?:(?s:.*)\\S)?)?");
  }

  private static void convert(ConstraintUse use, boolean lower) {
    use.normaliser(lower ? Normaliser.TO_LOWER_CASE : Normaliser.TO_UPPER_CASE);
    implyCase(use, lower);
  }

  private static void demandCase(ConstraintUse use, boolean lower) {
    use.format(lower ? TextFormat.LOWERCASE : TextFormat.UPPERCASE);
    implyCase(use, lower);
  }

  private static void implyCase(ConstraintUse use, boolean lower) {
    use.demands(Property.LOWER_CASE, lower);
    use.impliesPattern((lower ? TextFormat.LOWERCASE : TextFormat.UPPERCASE).pattern(""));
  }

  private static void notBlank(ConstraintUse use) {
    use.format(TextFormat.NOT_BLANK);
    use.impliesSize(1, SizeConstraints.UNBOUNDED);
    use.impliesPattern("\\s*\\S(?s:.*)");
  }

  private static void part(ConstraintUse use, TextFormat format) {
    String text = use.annotation().text("value");
    if (text.isEmpty()) {
      use.error(Problem.NO_EFFECT, "some text");
      return;
    }
    use.rule(Call.of(Rules::format, format.id(), text), "format", format.issueName());
    use.impliesSize(text.codePointCount(0, text.length()), SizeConstraints.UNBOUNDED);
    use.impliesPattern(format.pattern(text));
  }
}
