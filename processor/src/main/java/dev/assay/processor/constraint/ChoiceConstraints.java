package dev.assay.processor.constraint;

import dev.assay.Result;
import dev.assay.annotations.Literal;
import dev.assay.annotations.OneOf;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.Plan.Choice;
import dev.assay.processor.constraint.Plan.Said;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Form;
import dev.assay.scalar.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of the allowed values. */
final class ChoiceConstraints {
  private static final Kind[] LISTED = {Kind.TEXT, Kind.CHAR, Kind.NUMBER, Kind.BOOLEAN, Kind.ENUM};

  static final List<Definition> ALL =
      List.of(
          Definition.of(
              OneOf.class, use -> allow(use, use.note().list("value", String.class)), LISTED),
          Definition.of(
              Literal.class, use -> allow(use, List.of(use.note().text("value"))), LISTED));

  private ChoiceConstraints() {}

  private static void allow(Use use, List<String> texts) {
    if (!use.require(!texts.isEmpty(), "value", "{}", "at least one value")) {
      return;
    }
    List<Object> values = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (String text : texts) {
      Object value = read(use.subject(), text);
      if (value == null) {
        use.error(Problem.BAD_CHOICE, text, use.subject().name(), suggestion(use.subject(), text));
      } else if (!seen.add(
          value instanceof BigDecimal number ? number.stripTrailingZeros() : value)) {
        use.error(Problem.REPEATED_CHOICE, text);
      } else {
        values.add(value);
        use.plan().choices.add(new Said<>(use.label(), new Choice(text, value)));
      }
    }
    if (values.size() == texts.size()) {
      addRule(use, texts.toArray(String[]::new), values);
      describe(use, values);
      offer(use, texts);
    }
  }

  /** An unknown name fails before any rule runs, so the reader must know the shortest list. */
  private static void offer(Use use, List<String> texts) {
    Checks.Offer earlier = use.plan().offer;
    if (use.subject().kind() == Kind.ENUM
        && (earlier == null || texts.size() < earlier.names().size())) {
      use.plan().offer = new Checks.Offer(texts, use.note().text("message"));
    }
  }

  /** Returns a value as a rule takes it at build time, or null if the type has no such value. */
  private static @Nullable Object read(Subject subject, String text) {
    return switch (subject.kind()) {
      case CHAR -> text.length() == 1 ? text : null;
      case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
      case NUMBER -> number(subject, text);
      case ENUM ->
          constants(subject)
              .filter(constant -> constant.key().equals(text))
              .map(EnumModel.Constant::name)
              .findFirst()
              .orElse(null);
      default -> text;
    };
  }

  private static @Nullable BigDecimal number(Subject subject, String text) {
    if (Decimals.parse(text, null) instanceof BigDecimal number
        && subject.read(text) instanceof Result.Ok<?> held) {
      BigDecimal exact = Decimals.exact((Number) held.value());
      return exact != null && exact.compareTo(number) == 0 ? number : null;
    }
    return null;
  }

  private static Stream<EnumModel.Constant> constants(Subject subject) {
    return subject.form() instanceof Form.Enumerated enumerated
        ? enumerated.model().constants().stream()
        : Stream.empty();
  }

  private static String suggestion(Subject subject, String text) {
    String meant =
        constants(subject)
            .filter(constant -> constant.name().equals(text) || constant.aliases().contains(text))
            .map(EnumModel.Constant::key)
            .findFirst()
            .orElse(text);
    return Phrases.suggestion(meant, constants(subject).map(EnumModel.Constant::key).toList());
  }

  private static void addRule(Use use, String[] texts, List<Object> values) {
    Kind kind = use.subject().kind();
    if (kind == Kind.BOOLEAN && values.size() == 2) {
      return;
    }
    Call call =
        switch (kind) {
          case BOOLEAN -> Use.call("is", values.get(0));
          case NUMBER -> Use.call("oneOfNumbers", (Object) texts);
          case ENUM ->
              Use.call(
                  "oneOfConstants",
                  values.stream().map(String::valueOf).toArray(String[]::new),
                  texts);
          default -> Use.call("oneOf", (Object) texts);
        };
    use.rule(call, "allowed");
  }

  private static void describe(Use use, List<Object> values) {
    Subject subject = use.subject();
    if (subject.type() == Float.class) {
      // Many numbers round to the same float.
      return;
    }
    List<Object> spellings = new ArrayList<>(subject.kind() == Kind.ENUM ? List.of() : values);
    constants(subject)
        .filter(constant -> values.contains(constant.name()))
        .forEach(constant -> spellings.addAll(constant.spellings()));
    if (spellings.size() == 1) {
      use.keyword("const", spellings.get(0));
    } else {
      use.keyword("enum", spellings);
    }
  }
}
