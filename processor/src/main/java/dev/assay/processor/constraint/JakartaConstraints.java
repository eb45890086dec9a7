package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Note;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The built-in constraints of Jakarta Validation 3.1, known by name and with their own meaning. */
final class JakartaConstraints {

  private static final Kind[] NUMERIC = {Kind.NUMBER, Kind.TEXT};

  private static final Map<String, String> INLINE_FLAGS =
      Map.of(
          "UNIX_LINES", "d",
          "CASE_INSENSITIVE", "i",
          "COMMENTS", "x",
          "MULTILINE", "m",
          "DOTALL", "s",
          "UNICODE_CASE", "u");

  static final List<Definition> ALL =
      List.of(
          // Presence is the reader's concern, so this has no rule.
          define("NotNull", JakartaMessages::checkForAbsence, Kind.values()),
          define("Null", JakartaConstraints::absent, Kind.values()),
          define("AssertTrue", use -> truth(use, true), Kind.BOOLEAN),
          define("AssertFalse", use -> truth(use, false), Kind.BOOLEAN),
          define(
              "NotEmpty",
              use -> SizeConstraints.limit(use, 1, SizeConstraints.UNBOUNDED),
              SizeConstraints.SIZED),
          define("NotBlank", JakartaConstraints::notBlank, Kind.TEXT),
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
          define("Past", use -> TimeConstraints.side(use, "past", false), Kind.MOMENT),
          define("PastOrPresent", use -> TimeConstraints.side(use, "past", true), Kind.MOMENT),
          define("Future", use -> TimeConstraints.side(use, "future", false), Kind.MOMENT),
          define("FutureOrPresent", use -> TimeConstraints.side(use, "future", true), Kind.MOMENT),
          define("Email", JakartaConstraints::email, Kind.TEXT),
          define("Pattern", JakartaConstraints::pattern, Kind.TEXT));

  private JakartaConstraints() {}

  private static Definition define(String name, Consumer<Use> meaning, Kind... kinds) {
    Consumer<Use> checked =
        use -> {
          if (isUnconditional(use)) {
            meaning.accept(use);
          }
        };
    return new Definition(Note.JAKARTA_CONSTRAINTS + name, List.of(kinds), checked);
  }

  private static boolean isUnconditional(Use use) {
    List<Object> groups = use.note().list("groups", Object.class);
    if (!groups.stream()
        .allMatch(group -> group.toString().equals("jakarta.validation.groups.Default"))) {
      use.error(Problem.JAKARTA_GROUPS);
      return false;
    }
    if (!use.note().list("payload", Object.class).isEmpty()) {
      use.error(Problem.JAKARTA_PAYLOAD);
      return false;
    }
    return true;
  }

  private static void absent(Use use) {
    if (use.subject().declared().isPrimitive()) {
      use.error(Problem.WRONG_TYPE, "types that can be null", use.subject().name());
    } else {
      use.rule(Use.call("absent"));
    }
  }

  private static void truth(Use use, boolean value) {
    use.rule(Use.call("is", value), "allowed");
    use.keyword("const", value);
    use.answer("truth", value);
  }

  private static void notBlank(Use use) {
    use.rule(Use.call("format", "not-blank/jakarta"), "format");
    use.sizes(1, SizeConstraints.UNBOUNDED);
    use.keyword("minLength", 1);
    String space =
        "\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000";
    use.keyword("pattern", "^[%1$s]*[^%1$s][\\s\\S]*$".formatted(space));
  }

  private static void size(Use use) {
    int min = use.number("min");
    int max = use.number("max");
    if (!use.requireBetween("min", 0, SizeConstraints.UNBOUNDED)
        || !use.requireBetween("max", min, SizeConstraints.UNBOUNDED)
        || (min == 0 && max == SizeConstraints.UNBOUNDED)) {
      return;
    }
    use.rule(Use.call("utf16Size", min, max), SizeConstraints.params(min, max));
    // Everything else counts code points, and one of those may be two chars.
    SizeConstraints.describe(use, use.subject().isText() ? min - min / 2 : min, max);
  }

  private static void whole(Use use, boolean upper) {
    limit(use, upper, BigDecimal.valueOf(use.note().get("value", Long.class)), false);
  }

  private static void decimal(Use use, boolean upper) {
    BigDecimal bound = BoundConstraints.decimal(use, use.note().text("value"));
    if (bound != null) {
      limit(use, upper, bound, !use.note().flag("inclusive"));
    }
  }

  private static void limit(Use use, boolean upper, BigDecimal bound, boolean exclusive) {
    if (use.subject().isText()) {
      use.rule(Use.call("onText", BoundConstraints.call(upper, bound, exclusive)));
      use.bound(upper, bound, exclusive);
    } else {
      BoundConstraints.limit(use, upper, bound, exclusive);
    }
  }

  private static void digits(Use use) {
    int most = PrecisionConstraints.MOST_DIGITS;
    if (!use.requireBetween("integer", 0, Integer.MAX_VALUE)
        || !use.requireBetween("fraction", 0, Integer.MAX_VALUE)) {
      return;
    }
    Call call = Use.call("writtenDigits", use.number("integer"), use.number("fraction"));
    if (use.subject().isText()) {
      use.rule(Use.call("onText", call));
    } else {
      use.rule(call, "integer", "fraction");
      if (use.number("integer") <= most && use.number("fraction") <= most) {
        PrecisionConstraints.describeDigits(use);
      }
    }
  }

  private static void email(Use use) {
    use.rule(Use.call("format", "email/jakarta"), "format");
    use.keyword("pattern", "^(?:[\\s\\S]+@[^@]+)?$");
    if (!use.note().text("regexp").equals(".*")) {
      pattern(use);
    }
  }

  private static void pattern(Use use) {
    List<String> flags = use.note().list("flags", String.class);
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
        use, (inline.isEmpty() ? "" : "(?" + inline + ")") + use.note().text("regexp"));
  }
}
