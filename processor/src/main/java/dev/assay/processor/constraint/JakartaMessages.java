package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Note;
import dev.assay.report.Template;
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

  private JakartaMessages() {}

  /** Returns the rule with the annotation's message, unless that is the default one. */
  static Call apply(Use use, Call rule, Set<String> params) {
    Note note = use.note();
    if (isDefault(note)) {
      return rule;
    }
    Map<String, String> attributes = new TreeMap<>();
    note.values().forEach((name, value) -> attributes.put(name, value.toString()));
    attributes.keySet().removeAll(NOT_ATTRIBUTES);
    attributes.keySet().removeAll(params);
    Set<String> known = new HashSet<>(params);
    known.addAll(attributes.keySet());
    check(use, known);
    if (note.text("message").contains("\\{")) {
      attributes.put(BRACE, "{");
    }
    String message = unescaped(note);
    String[] more =
        attributes.entrySet().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
            .toArray(String[]::new);
    return more.length == 0
        ? rule.then("withMessage", message)
        : Use.call("worded", rule, message, more);
  }

  static void checkForAbsence(Use use) {
    if (!isDefault(use.note())) {
      check(use, Set.of());
    }
  }

  static Optional<String> whenAbsent(Note note) {
    return isDefault(note)
        ? Optional.empty()
        : Optional.of(ESCAPE.matcher(note.text("message")).replaceAll("$1"));
  }

  private static boolean isDefault(Note note) {
    return note.text("message").equals("{" + note.type() + ".message}");
  }

  private static void check(Use use, Set<String> known) {
    String active = ESCAPE.matcher(use.note().text("message")).replaceAll(" ");
    if (active.contains("${")) {
      use.error(Problem.JAKARTA_EXPRESSION);
      return;
    }
    for (String name : Template.declared(active).placeholders()) {
      if (name.startsWith("jakarta.validation.") || name.startsWith("org.hibernate.validator.")) {
        use.error(Problem.JAKARTA_KEY, name);
      }
    }
    Placeholders.check(use.label(), active, known, use.plan().report);
  }

  private static String unescaped(Note note) {
    String brace = "{" + BRACE + "}";
    return ESCAPE
        .matcher(note.text("message"))
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(escape.group(1).equals("{") ? brace : escape.group(1)));
  }
}
