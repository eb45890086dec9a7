package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Call;
import dev.assay.report.Template;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns the message of a Jakarta constraint, whose placeholders are its attributes, into Assay's.
 */
final class JakartaMessages {
  private static final Set<String> NOT_ATTRIBUTES = Set.of("message", "groups", "payload");
  private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\{}$])");

  /** The param that stands for an escaped brace, where a bare one would begin a placeholder. */
  private static final String BRACE = "brace";

  /** The one expression that needs no provider. */
  private static final String VALUE = "${validatedValue}";

  private JakartaMessages() {}

  static boolean needsProvider(AnnotationValues annotation) {
    String active = active(annotation);
    return !isDefault(annotation)
        && (active.contains("${")
            || active.contains("{jakarta.validation.")
            || active.contains("{org.hibernate.validator."));
  }

  /** Returns the message without its escapes and without the value. */
  private static String active(AnnotationValues annotation) {
    return ESCAPE.matcher(annotation.text("message")).replaceAll(" ").replace(VALUE, " ");
  }

  /** Returns the rule with the annotation's message, unless that is the default one. */
  static Call<Rule> apply(ConstraintUse use, Call<Rule> rule, Set<String> params) {
    AnnotationValues annotation = use.annotation();
    if (isDefault(annotation)) {
      return rule;
    }
    Map<String, String> attributes = new TreeMap<>();
    annotation.values().forEach((name, value) -> attributes.put(name, value.toString()));
    attributes.keySet().removeAll(NOT_ATTRIBUTES);
    attributes.keySet().removeAll(params);
    Set<String> known = new HashSet<>(params);
    known.addAll(attributes.keySet());
    check(use, known);
    if (annotation.text("message").contains("\\{")) {
      attributes.put(BRACE, "{");
    }
    String message = unescaped(annotation);
    String[] more =
        attributes.entrySet().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
            .toArray(String[]::new);
    return more.length == 0 && !annotation.text("message").contains(VALUE)
        ? rule.then(Rule::withMessage, message)
        : rule.into(Rules::worded, message, more);
  }

  static void checkForAbsence(ConstraintUse use) {
    if (!isDefault(use.annotation())) {
      check(use, Set.of());
    }
  }

  static Optional<String> whenAbsent(AnnotationValues annotation) {
    return isDefault(annotation)
        ? Optional.empty()
        : Optional.of(
            ESCAPE.matcher(annotation.text("message").replace(VALUE, "null")).replaceAll("$1"));
  }

  private static boolean isDefault(AnnotationValues annotation) {
    return annotation.text("message").equals("{" + annotation.type() + ".message}");
  }

  private static void check(ConstraintUse use, Set<String> known) {
    String active = active(use.annotation());
    if (active.contains("${")) {
      use.error(Problem.JAKARTA_EXPRESSION);
      return;
    }
    for (String name : Template.declared(active).placeholders()) {
      if (name.startsWith("jakarta.validation.") || name.startsWith("org.hibernate.validator.")) {
        use.error(Problem.JAKARTA_KEY, name);
      }
    }
    Placeholders.check(use.label(), active, known, use.collector().report);
  }

  private static String unescaped(AnnotationValues annotation) {
    String brace = "{" + BRACE + "}";
    return ESCAPE
        .matcher(annotation.text("message").replace(VALUE, VALUE.substring(1)))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(escape.group(1).equals("{") ? brace : escape.group(1)));
  }
}
