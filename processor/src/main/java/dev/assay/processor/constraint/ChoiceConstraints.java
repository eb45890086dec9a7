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
import dev.assay.spi.Rules;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists of the allowed values. */
final class ChoiceConstraints {
  private static final ValueKind[] KINDS = {
    ValueKind.TEXT, ValueKind.CHAR, ValueKind.NUMBER, ValueKind.BOOLEAN, ValueKind.ENUM
  };

  static final List<ConstraintDefinition> ALL =
      List.of(
          ConstraintDefinition.of(
              OneOf.class, use -> allow(use, use.annotation().list("value", String.class)), KINDS),
          ConstraintDefinition.of(
              Literal.class, use -> allow(use, List.of(use.annotation().text("value"))), KINDS));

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
      case CHAR -> text.length() == 1 ? (Object) text.charAt(0) : null;
      case BOOLEAN -> (text.equals("true") || text.equals("false")) ? Boolean.valueOf(text) : null;
      case NUMBER -> number(target, text);
      case ENUM ->
          constants(target)
              .filter(constant -> constant.key().equals(text))
              .map(EnumModel.Constant::name)
              .findFirst()
              .orElse(null);
      case TEXT -> text;
      case DATE_OR_TIME,
          DURATION,
          SEQUENCE,
          MAP,
          BYTES,
          URI,
          UUID,
          INET_ADDRESS,
          IP_NETWORK,
          OTHER ->
          null;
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
    if (kind == ValueKind.NUMBER) {
      use.rule(Call.of(Rules::oneOfNumbers, texts), "allowed");
    } else if (kind == ValueKind.ENUM) {
      String[] names = values.stream().map(String::valueOf).toArray(String[]::new);
      use.rule(Call.of(Rules::oneOfConstants, names, texts), "allowed");
    } else if (kind != ValueKind.BOOLEAN) {
      use.rule(Call.of(Rules::oneOf, texts), "allowed");
    } else if (values.size() == 1) {
      use.rule(Call.of(Rules::is, (Boolean) values.get(0)), "allowed");
    }
  }
}
