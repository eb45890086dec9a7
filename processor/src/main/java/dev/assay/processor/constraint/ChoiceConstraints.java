package dev.assay.processor.constraint;

import dev.assay.Result;
import dev.assay.annotations.Literal;
import dev.assay.annotations.OneOf;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Choice;
import dev.assay.processor.constraint.ConstraintCollector.Labelled;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TypeModel;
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
  private static final ValueKind[] LISTED = {
    ValueKind.TEXT, ValueKind.CHAR, ValueKind.NUMBER, ValueKind.BOOLEAN, ValueKind.ENUM
  };

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              OneOf.class, use -> allow(use, use.annotation().list("value", String.class)), LISTED),
          ConstraintDefinition.of(
              Literal.class, use -> allow(use, List.of(use.annotation().text("value"))), LISTED));

  private ChoiceConstraints() {}

  private static void allow(ConstraintUse use, List<String> texts) {
    if (!use.require(!texts.isEmpty(), "value", "{}", "at least one value")) {
      return;
    }
    List<Object> values = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (String text : texts) {
      Object value = read(use.target(), text);
      if (value == null) {
        use.error(Problem.BAD_CHOICE, text, use.target().name(), suggestion(use.target(), text));
      } else if (!seen.add(
          value instanceof BigDecimal number ? number.stripTrailingZeros() : value)) {
        use.error(Problem.REPEATED_CHOICE, text);
      } else {
        values.add(value);
        use.collector().choices.add(new Labelled<>(use.label(), new Choice(text, value)));
      }
    }
    if (values.size() == texts.size()) {
      addRule(use, texts.toArray(String[]::new), values);
      describe(use, values);
      offer(use, texts);
    }
  }

  /** An unknown name fails before any rule runs, so the reader must know the shortest list. */
  private static void offer(ConstraintUse use, List<String> texts) {
    Checks.Offer earlier = use.collector().offer;
    if (use.target().kind() == ValueKind.ENUM
        && (earlier == null || texts.size() < earlier.names().size())) {
      use.collector().offer = new Checks.Offer(texts, use.annotation().text("message"));
    }
  }

  /** Returns a value as a rule takes it at build time, or null if the type has no such value. */
  private static @Nullable Object read(ConstraintTarget target, String text) {
    return switch (target.kind()) {
      case CHAR -> text.length() == 1 ? text : null;
      case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
      case NUMBER -> number(target, text);
      case ENUM ->
          constants(target)
              .filter(constant -> constant.key().equals(text))
              .map(EnumModel.Constant::name)
              .findFirst()
              .orElse(null);
      default -> text;
    };
  }

  private static @Nullable BigDecimal number(ConstraintTarget target, String text) {
    if (Decimals.parse(text, null) instanceof BigDecimal number
        && target.read(text) instanceof Result.Ok<?> held) {
      BigDecimal exact = Decimals.exact((Number) held.value());
      return exact != null && exact.compareTo(number) == 0 ? number : null;
    }
    return null;
  }

  private static Stream<EnumModel.Constant> constants(ConstraintTarget target) {
    return target.typeModel() instanceof TypeModel.EnumType enumerated
        ? enumerated.model().constants().stream()
        : Stream.empty();
  }

  private static String suggestion(ConstraintTarget target, String text) {
    String meant =
        constants(target)
            .filter(constant -> constant.name().equals(text) || constant.aliases().contains(text))
            .map(EnumModel.Constant::key)
            .findFirst()
            .orElse(text);
    return Phrases.suggestion(meant, constants(target).map(EnumModel.Constant::key).toList());
  }

  private static void addRule(ConstraintUse use, String[] texts, List<Object> values) {
    ValueKind kind = use.target().kind();
    if (kind == ValueKind.BOOLEAN && values.size() == 2) {
      return;
    }
    Call call =
        switch (kind) {
          case BOOLEAN -> ConstraintUse.call("is", values.get(0));
          case NUMBER -> ConstraintUse.call("oneOfNumbers", (Object) texts);
          case ENUM ->
              ConstraintUse.call(
                  "oneOfConstants",
                  values.stream().map(String::valueOf).toArray(String[]::new),
                  texts);
          default -> ConstraintUse.call("oneOf", (Object) texts);
        };
    use.rule(call, "allowed");
  }

  private static void describe(ConstraintUse use, List<Object> values) {
    ConstraintTarget target = use.target();
    if (target.type() == Float.class) {
      // Many numbers round to the same float.
      return;
    }
    List<Object> spellings = new ArrayList<>(target.kind() == ValueKind.ENUM ? List.of() : values);
    constants(target)
        .filter(constant -> values.contains(constant.name()))
        .forEach(constant -> spellings.addAll(constant.spellings()));
    if (spellings.size() == 1) {
      use.keyword("const", spellings.get(0));
    } else {
      use.keyword("enum", spellings);
    }
  }
}
