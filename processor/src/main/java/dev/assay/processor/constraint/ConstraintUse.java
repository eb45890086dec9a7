package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Bound;
import dev.assay.processor.constraint.ConstraintCollector.Labelled;
import dev.assay.processor.constraint.ConstraintCollector.Property;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Notation;
import dev.assay.spi.Normaliser;
import dev.assay.spi.Rule;
import dev.assay.spi.Rules;
import dev.assay.spi.TextFormat;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One annotation on one type use. Its definition calls these methods to add what is to run, and to
 * say what that implies, from which contradictions are found.
 */
record ConstraintUse(AnnotationValues annotation, ConstraintCollector collector) {
  ConstraintTarget target() {
    return collector.target;
  }

  String label() {
    return annotation.label();
  }

  int number(String member) {
    return annotation.get(member, Integer.class);
  }

  /** Reports a problem whose first argument is this annotation. */
  void error(Problem problem, Object... more) {
    collector.error(problem, Stream.concat(Stream.of(label()), Stream.of(more)).toArray());
  }

  /** Warns of a problem whose only argument is this annotation. */
  void warn(Problem problem) {
    collector.report.add(problem, label());
  }

  /** Returns whether an argument is valid; otherwise reports what it must be. */
  boolean require(boolean valid, String member, Object value, String expected) {
    if (!valid) {
      Object shown = value instanceof String ? "\"" + value + "\"" : value;
      error(Problem.BAD_ARGUMENT, member, shown, expected);
    }
    return valid;
  }

  boolean requireBetween(String member, int least, int greatest) {
    int value = number(member);
    String expected =
        greatest == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + greatest;
    return require(value >= least && value <= greatest, member, value, expected);
  }

  /** Adds a rule whose issues all have these params, beside {@code actual}. */
  void rule(Call<Rule> call, String... params) {
    rule(call, Checks.Needs.NOTHING, params);
  }

  /** Adds the rule for a format that takes no argument. */
  void format(TextFormat format) {
    rule(Call.of(Rules::format, format.id()), "format");
  }

  /** Like {@link #rule(Call, String...)}, for a rule that needs more than the finished value. */
  void rule(Call<Rule> call, Checks.Needs needs, String... params) {
    Set<String> known = new HashSet<>(List.of(params));
    known.add("actual");
    Call<Rule> worded =
        annotation.isJakartaConstraint()
            ? JakartaMessages.apply(this, call, known)
            : worded(call, known);
    collector.rules.add(
        new Labelled<>(label(), new Checks.Check(annotation.simpleName(), worded, needs)));
  }

  private Call<Rule> worded(Call<Rule> call, Set<String> params) {
    String message = annotation.text("message");
    Placeholders.check(label(), message, params, collector.report);
    return message.isEmpty() ? call : call.then(Rule::withMessage, message);
  }

  void normaliser(Normaliser normaliser) {
    Checks.Normalisation step =
        new Checks.Normalisation(normaliser, Normalisers.call(normaliser, target().type()));
    collector.normalisers.add(new Labelled<>(label(), step));
  }

  /** Replaces how the value's type is read, and perhaps how it is written. */
  void notation(Notation notation) {
    if (collector.notation != null && !collector.notation.item().equals(notation)) {
      error(Problem.CONFLICT, collector.notation.label());
    }
    collector.notation = new Labelled<>(label(), notation);
  }

  /** Says that every valid number, date or time lies on one side of a value. */
  void impliesBound(boolean upper, Object value, boolean exclusive) {
    (upper ? collector.upperBounds : collector.lowerBounds)
        .add(new Bound(label(), value, exclusive));
  }

  /** Says that every valid value has a size within these bounds. */
  void impliesSize(int min, int max) {
    collector.minSizes.add(new Bound(label(), min, false));
    collector.maxSizes.add(new Bound(label(), max, false));
  }

  /** Says that every valid number is a multiple of the step. */
  void impliesStep(BigDecimal step) {
    collector.steps.add(new Labelled<>(label(), step));
  }

  /** Says that all valid text matches a regex, if there is one. It is compiled only if needed. */
  void impliesPattern(@Nullable String regex) {
    if (regex != null) {
      collector.patterns.add(new Labelled<>(label(), regex));
    }
  }

  /** Demands a value of a property. It is an error if another annotation demands another. */
  void demands(Property property, Object value) {
    Labelled<Object> earlier =
        collector.demands.putIfAbsent(property, new Labelled<>(label(), value));
    if (earlier != null && !earlier.item().equals(value) && !collector.hasErrors) {
      error(Problem.CONFLICT, earlier.label());
    }
  }
}
