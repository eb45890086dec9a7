package dev.assay.processor.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed regex. Flags are already applied, and groups have left only their structure. */
sealed interface Node {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One code point of a set, with the class as it was written if no flag bore on it. */
  record Chars(CodePoints set, @Nullable String spelling) implements Node {
    Chars(CodePoints set) {
      this(set, null);
    }
  }

  record Sequence(List<Node> items) implements Node {
    static final Node EMPTY = new Sequence(List.of());
  }

  record Choice(List<Node> options) implements Node {}

  record Repeat(Node body, int min, int max, boolean lazy) implements Node {}

  record Assertion(Anchor anchor) implements Node {}

  record Look(Node body, boolean behind, boolean negated) implements Node {}

  /** An atomic group or a possessive repeat; {@link Simplifier} removes these. */
  record Atomic(Node body) implements Node {}

  /** {@code \R}; {@link Simplifier} removes these. */
  record LineBreak() implements Node {}

  /** What only {@code java.util.regex} can run. {@code bound} matches all that it can consume. */
  record Opaque(String reason, Node bound) implements Node {}

  /** The nodes that consume this node's text, so not the body of a look-around. */
  default List<Node> parts() {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    } else if (this instanceof Choice choice) {
      return choice.options();
    } else if (this instanceof Repeat repeat) {
      return List.of(repeat.body());
    } else if (this instanceof Atomic atomic) {
      return List.of(atomic.body());
    } else if (this instanceof Opaque opaque) {
      return List.of(opaque.bound());
    }
    return List.of();
  }
}
