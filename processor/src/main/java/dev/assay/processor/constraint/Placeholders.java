package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Phrases;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.report.Template;
import java.util.Set;
import java.util.TreeSet;

/** Checks the placeholders of a user's message against the params that its issue will have. */
public final class Placeholders {
  /** Every param that a built-in issue can have. */
  public static final Set<String> ALL =
      Set.of(
          "actual",
          "allowed",
          "exactly",
          "expected",
          "fields",
          "forbidden",
          "format",
          "fraction",
          "fragment",
          "integer",
          "limit",
          "max",
          "min",
          "pattern",
          "prefix",
          "received",
          "step",
          "suffix",
          "suggestion",
          "version");

  private Placeholders() {}

  /** Reports each placeholder that is neither one of the params nor a bundle key. */
  public static void check(String label, String message, Set<String> params, Report report) {
    Set<String> known = new TreeSet<>(params);
    for (String name : Template.declared(message).placeholders()) {
      if (!name.contains(".") && !known.contains(name)) {
        String listed = known.isEmpty() ? "it has none" : String.join(", ", known);
        report.add(Problem.UNKNOWN_PLACEHOLDER, label, name, listed, suggestion(name, known));
      }
    }
  }

  private static String suggestion(String name, Set<String> known) {
    // A param spelt out, as 'minimum' or 'maxLength', differs too much to be found as a typing
    // error.
    String stem = known.stream().filter(name::startsWith).findFirst().orElse(name);
    return Phrases.suggestion(stem, known);
  }
}
