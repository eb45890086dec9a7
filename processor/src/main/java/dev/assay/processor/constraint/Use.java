package dev.assay.processor.constraint;

import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.constraint.Plan.Bound;
import dev.assay.processor.constraint.Plan.Said;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Note;
import dev.assay.spi.Rules;
import dev.assay.spi.Scalars;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One annotation on one slot, and the words in which its definition says what it means. */
record Use(Note note, Plan plan) {
  Subject subject() {
    return plan.subject;
  }

  String label() {
    return note.label();
  }

  int number(String member) {
    return note.get(member, Integer.class);
  }

  /** Reports a problem whose first argument is this annotation. */
  void error(Problem problem, Object... more) {
    plan.error(problem, Stream.concat(Stream.of(label()), Stream.of(more)).toArray());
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
        note.isJakartaConstraint() ? JakartaMessages.apply(this, call, known) : worded(call, known);
    plan.rules.add(new Said<>(label(), new Checks.Check(note.simpleName(), worded, usesClock)));
  }

  private Call worded(Call call, Set<String> params) {
    String message = note.text("message");
    Placeholders.check(label(), message, params, plan.report);
    return message.isEmpty() ? call : call.then("withMessage", message);
  }

  void normaliser(String method, Object... arguments) {
    plan.normalisers.add(new Said<>(label(), call(method, arguments)));
  }

  void reader(String method, Object... arguments) {
    Call call = Call.of(Scalars.class, method, arguments);
    if (plan.reader != null && !plan.reader.what().equals(call)) {
      error(Problem.CONFLICT, plan.reader.label());
    }
    plan.reader = new Said<>(label(), call);
  }

  /** Adds a JSON Schema keyword that holds of every value that passes. */
  void keyword(String name, Object value) {
    plan.keywords.add(Map.entry(name, value));
  }

  void bound(boolean upper, Object value, boolean exclusive) {
    (upper ? plan.upper : plan.lower).add(new Bound(label(), value, exclusive));
  }

  /** Says what sizes can pass. */
  void sizes(int least, int greatest) {
    plan.shortest.add(new Bound(label(), least, false));
    plan.longest.add(new Bound(label(), greatest, false));
  }

  /** Says that a number that passes is a multiple of the step. */
  void step(BigDecimal step) {
    plan.steps.add(new Said<>(label(), step));
  }

  /** Says that text that passes matches a regex, which is compiled only if it is needed. */
  void shape(String regex) {
    plan.shapes.add(new Said<>(label(), regex));
  }

  /** Gives an answer that no other annotation of the slot may contradict. */
  void answer(String question, Object answer) {
    Said<Object> earlier = plan.answers.putIfAbsent(question, new Said<>(label(), answer));
    if (earlier != null && !earlier.what().equals(answer) && !plan.faulty) {
      error(Problem.CONFLICT, earlier.label());
    }
  }
}
