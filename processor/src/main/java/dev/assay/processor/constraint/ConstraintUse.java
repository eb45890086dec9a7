package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.ConstraintCollector.Bound;
import dev.assay.processor.constraint.ConstraintCollector.Labelled;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One annotation on one slot, and the words in which its definition says what it means. */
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

  /** Returns whether an argument is sound; otherwise reports what it must be. */
  boolean require(boolean sound, String member, Object value, String expected) {
    if (!sound) {
      Object shown = value instanceof String ? "\"" + value + "\"" : value;
      error(Problem.BAD_ARGUMENT, member, shown, expected);
    }
    return sound;
  }

  boolean requireBetween(String member, int least, int greatest) {
    int value = number(member);
    String expected =
        greatest == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + greatest;
    return require(value >= least && value <= greatest, member, value, expected);
  }

  static Call call(String method, Object... arguments) {
    return Call.of(Rules.class, method, arguments);
  }

  /** Adds a rule whose issues all have these params, beside {@code actual}. */
  void rule(Call call, String... params) {
    add(call, false, params);
  }

  /** Adds a rule whose verdict changes with time. */
  void clockRule(Call call) {
    add(call, true);
  }

  private void add(Call call, boolean usesClock, String... params) {
    Set<String> known = new HashSet<>(List.of(params));
    known.add("actual");
    Call worded =
        annotation.isJakartaConstraint()
            ? JakartaMessages.apply(this, call, known)
            : worded(call, known);
    collector.rules.add(
        new Labelled<>(label(), new Checks.Check(annotation.simpleName(), worded, usesClock)));
  }

  private Call worded(Call call, Set<String> params) {
    String message = annotation.text("message");
    Placeholders.check(label(), message, params, collector.report);
    return message.isEmpty() ? call : call.then("withMessage", message);
  }

  void normaliser(String method, Object... arguments) {
    collector.normalisers.add(new Labelled<>(label(), call(method, arguments)));
  }

  void reader(String method, Object... arguments) {
    Call call = Call.of(Scalars.class, method, arguments);
    if (collector.reader != null && !collector.reader.what().equals(call)) {
      error(Problem.CONFLICT, collector.reader.label());
    }
    collector.reader = new Labelled<>(label(), call);
  }

  /** Adds a JSON Schema keyword that holds of every value that passes. */
  void keyword(String name, Object value) {
    collector.keywords.add(Map.entry(name, value));
  }

  void bound(boolean upper, Object value, boolean exclusive) {
    (upper ? collector.upper : collector.lower).add(new Bound(label(), value, exclusive));
  }

  /** Says what sizes can pass. */
  void sizes(int least, int greatest) {
    collector.shortest.add(new Bound(label(), least, false));
    collector.longest.add(new Bound(label(), greatest, false));
  }

  /** Says that a number that passes is a multiple of the step. */
  void step(BigDecimal step) {
    collector.steps.add(new Labelled<>(label(), step));
  }

  /** Says that text that passes matches a regex, which is compiled only if it is needed. */
  void shape(String regex) {
    collector.shapes.add(new Labelled<>(label(), regex));
  }

  /** Gives an answer that no other annotation of the slot may contradict. */
  void answer(String question, Object answer) {
    Labelled<Object> earlier =
        collector.answers.putIfAbsent(question, new Labelled<>(label(), answer));
    if (earlier != null && !earlier.what().equals(answer) && !collector.faulty) {
      error(Problem.CONFLICT, earlier.label());
    }
  }
}
