package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Call;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The built-in constraints of Jakarta Validation 3.1, known by name and with their own meaning. */
final class JakartaConstraints {

  private static final ValueKind[] NUMERIC = {ValueKind.NUMBER, ValueKind.TEXT};

  private static final Map<String, String> INLINE_FLAGS =
      Map.of(
          "UNIX_LINES", "d",
          "CASE_INSENSITIVE", "i",
          "COMMENTS", "x",
          "MULTILINE", "m",
          "DOTALL", "s",
          "UNICODE_CASE", "u");

  static final List<ConstraintDefinition> ALL =
      List.of(
          // The package that reads components makes this one required, so it needs no rule.
          define("NotNull", JakartaMessages::checkForAbsence, ValueKind.values()),
          define("Null", JakartaConstraints::absent, ValueKind.values()),
          define("AssertTrue", use -> truth(use, true), ValueKind.BOOLEAN),
          define("AssertFalse", use -> truth(use, false), ValueKind.BOOLEAN),
          define(
              "NotEmpty",
              use -> SizeConstraints.limit(use, 1, SizeConstraints.UNBOUNDED),
              SizeConstraints.SIZED),
          define("NotBlank", JakartaConstraints::notBlank, ValueKind.TEXT),
          define("Size", JakartaConstraints::size, SizeConstraints.SIZED),
          define("Min", use -> whole(use, false), NUMERIC),
          define("DecimalMin", use -> decimal(use, false), NUMERIC),
          define("Positive", use -> limit(use, false, BigDecimal.ZERO, true), NUMERIC),
          define("PositiveOrZero", use -> limit(use, false, BigDecimal.ZERO, false), NUMERIC),
          define("Max", use -> whole(use, true), NUMERIC),
          define("DecimalMax", use -> decimal(use, true), NUMERIC),
          define("Negative", use -> limit(use, true, BigDecimal.ZERO, true), NUMERIC),
          define("NegativeOrZero", use -> limit(use, true, BigDecimal.ZERO, false), NUMERIC),
          define("Digits", JakartaConstraints::digits, NUMERIC),
          define("Past", use -> TimeConstraints.past(use, false), ValueKind.DATE_OR_TIME),
          define("PastOrPresent", use -> TimeConstraints.past(use, true), ValueKind.DATE_OR_TIME),
          define("Future", use -> TimeConstraints.future(use, false), ValueKind.DATE_OR_TIME),
          define(
              "FutureOrPresent", use -> TimeConstraints.future(use, true), ValueKind.DATE_OR_TIME),
          define("Email", JakartaConstraints::email, ValueKind.TEXT),
          define("Pattern", JakartaConstraints::pattern, ValueKind.TEXT));

  private JakartaConstraints() {}

  private static ConstraintDefinition define(
      String name, Consumer<ConstraintUse> handler, ValueKind... kinds) {
    Consumer<ConstraintUse> checked =
        use -> {
          if (isUnconditional(use)) {
            handler.accept(use);
          }
        };
    return new ConstraintDefinition(
        AnnotationValues.JAKARTA_CONSTRAINTS + name, List.of(kinds), checked);
  }

  private static boolean isUnconditional(ConstraintUse use) {
    List<Object> groups = use.annotation().list("groups", Object.class);
    if (!groups.stream()
        .allMatch(group -> group.toString().equals("jakarta.validation.groups.Default"))) {
      use.error(Problem.JAKARTA_GROUPS);
      return false;
    }
    if (!use.annotation().list("payload", Object.class).isEmpty()) {
      use.error(Problem.JAKARTA_PAYLOAD);
      return false;
    }
    return true;
  }

  private static void absent(ConstraintUse use) {
    if (use.target().declared().isPrimitive()) {
      use.error(Problem.WRONG_TYPE, "types that can be null", use.target().name());
    } else {
      use.rule(Call.of(Rules::absent));
    }
  }

  private static void truth(ConstraintUse use, boolean value) {
    use.rule(Call.of(Rules::is, value), "allowed");
    use.demands(Property.TRUTH, value);
  }

  private static void notBlank(ConstraintUse use) {
    use.format(TextFormat.NOT_BLANK_JAKARTA);
    use.impliesSize(1, SizeConstraints.UNBOUNDED);
  }

  private static void size(ConstraintUse use) {
    int min = use.number("min");
    int max = use.number("max");
    if (!use.requireBetween("min", 0, SizeConstraints.UNBOUNDED)
        || !use.requireBetween("max", min, SizeConstraints.UNBOUNDED)
        || (min == 0 && max == SizeConstraints.UNBOUNDED)) {
      return;
    }
    use.rule(Call.of(Rules::utf16Size, min, max), SizeConstraints.params(min, max));
    // Other constraints count code points, and one of those may be two chars.
    use.impliesSize(use.target().isText() ? min - min / 2 : min, max);
  }

  private static void whole(ConstraintUse use, boolean upper) {
    limit(use, upper, BigDecimal.valueOf(use.annotation().get("value", Long.class)), false);
  }

  private static void decimal(ConstraintUse use, boolean upper) {
    BigDecimal bound = BoundConstraints.decimal(use, use.annotation().text("value"));
    if (bound != null) {
      limit(use, upper, bound, !use.annotation().flag("inclusive"));
    }
  }

  private static void limit(ConstraintUse use, boolean upper, BigDecimal bound, boolean exclusive) {
    if (use.target().isText()) {
      use.rule(BoundConstraints.call(upper, bound, exclusive).into(Rules::onText));
      use.impliesBound(upper, bound, exclusive);
    } else {
      BoundConstraints.limit(use, upper, bound, exclusive);
    }
  }

  private static void digits(ConstraintUse use) {
    int most = PrecisionConstraints.MOST_DIGITS;
    if (!use.requireBetween("integer", 0, Integer.MAX_VALUE)
        || !use.requireBetween("fraction", 0, Integer.MAX_VALUE)) {
      return;
    }
    Call<Rule> call = Call.of(Rules::writtenDigits, use.number("integer"), use.number("fraction"));
    if (use.target().isText()) {
      use.rule(call.into(Rules::onText));
    } else {
      use.rule(call, "integer", "fraction");
      if (use.number("integer") <= most && use.number("fraction") <= most) {
        PrecisionConstraints.implyDigits(use);
      }
    }
  }

  private static void email(ConstraintUse use) {
    use.format(TextFormat.EMAIL_JAKARTA);
    if (!use.annotation().text("regexp").equals(".*")) {
      pattern(use);
    }
  }

  private static void pattern(ConstraintUse use) {
    List<String> flags = use.annotation().list("flags", String.class);
    for (String flag : flags) {
      if (!use.require(
          INLINE_FLAGS.containsKey(flag),
          "flags",
          flag,
          "left out; normalise the text with a @Transform")) {
        return;
      }
    }
    String inline = flags.stream().map(INLINE_FLAGS::get).collect(Collectors.joining());
    PatternConstraint.match(
        use, (inline.isEmpty() ? "" : "(?" + inline + ")") + use.annotation().text("regexp"));
  }
}
