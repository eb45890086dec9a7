package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A simplified tree, expanded to a graph with its counted repeats written out. */
final class Nfa {
  static final int ACCEPT = 0;

  private static final int MAX_STEPS = 100_000;

  /** Reads one of {@code chars}, or tests {@code anchor}, or neither; then goes to all of next. */
  record Step(@Nullable CodePoints chars, @Nullable Anchor anchor, List<Integer> next) {}

  final List<Step> steps = new ArrayList<>();
  final int start;
  private final Budget budget;

  Nfa(Node root, Budget budget) {
    this.budget = budget;
    fork(List.of());
    start = expand(root, ACCEPT);
  }

  /** Adds the steps that match a node and then go to {@code next}, and returns the first. */
  private int expand(Node node, int next) {
    budget.spend(1);
    if (node instanceof Node.Chars chars) {
      return add(new Step(chars.set(), null, List.of(next)));
    } else if (node instanceof Node.Assertion assertion) {
      return add(new Step(null, assertion.anchor(), List.of(next)));
    } else if (node instanceof Node.Choice choice) {
      return fork(choice.options().stream().map(option -> expand(option, next)).toList());
    } else if (node instanceof Node.Repeat repeat) {
      return expandRepeat(repeat, next);
    } else if (node instanceof Node.Sequence sequence) {
      int first = next;
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        first = expand(sequence.items().get(i), first);
      }
      return first;
    }
    throw new NoAutomatonException(
        node instanceof Node.Opaque opaque ? opaque.reason() : "a look-around");
  }

  private int expandRepeat(Node.Repeat repeat, int next) {
    int first = next;
    int required = repeat.min();
    if (repeat.max() == Node.UNBOUNDED) {
      List<Integer> againOrOn = new ArrayList<>(List.of(next));
      int loop = fork(againOrOn);
      int body = expand(repeat.body(), loop);
      againOrOn.add(body);
      first = required == 0 ? loop : body;
      required--;
    } else {
      for (int i = repeat.min(); i < repeat.max(); i++) {
        first = fork(List.of(expand(repeat.body(), first), next));
      }
    }
    for (int i = 0; i < required; i++) {
      first = expand(repeat.body(), first);
    }
    return first;
  }

  private int fork(List<Integer> next) {
    return add(new Step(null, null, next));
  }

  private int add(Step step) {
    if (steps.size() == MAX_STEPS) {
      throw NoAutomatonException.tooManyStates();
    }
    steps.add(step);
    return steps.size() - 1;
  }
}
