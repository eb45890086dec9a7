package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Removes whatever depends on the order in which Java backtracks. Where the order cannot change the
 * answer a construct becomes its plain equivalent, and elsewhere it becomes {@link Node.Opaque}.
 *
 * <p>Throughout, {@code follow} holds every code point that can come straight after a node.
 */
final class Simplifier {
  private static final Node LINE_BREAK =
      new Node.Choice(
          List.of(
              new Node.Sequence(
                  List.of(
                      new Node.Chars(CodePoints.of('\r')), new Node.Chars(CodePoints.of('\n')))),
              new Node.Chars(CodePoints.VERTICAL_SPACE)));

  /** Whether every match is ASCII, beyond which JDKs disagree on what a word is. */
  private final boolean onlyAscii;

  /**
   * Counts the places where the next code point does not decide the branch, so that Java may
   * backtrack.
   */
  private int ambiguities;

  private Simplifier(boolean onlyAscii) {
    this.onlyAscii = onlyAscii;
  }

  static Node simplify(Node root) {
    return new Simplifier(!Estimates.contains(root, Simplifier::readsBeyondAscii))
        .rewrite(root, CodePoints.NONE);
  }

  private static boolean readsBeyondAscii(Node node) {
    return node instanceof Node.LineBreak
        || (node instanceof Node.Chars chars && !CodePoints.ASCII.containsAll(chars.set()));
  }

  private Node rewrite(Node node, CodePoints follow) {
    if (node instanceof Node.Sequence sequence) {
      return sequence(sequence, follow);
    } else if (node instanceof Node.Choice choice) {
      return choice(choice, follow);
    } else if (node instanceof Node.Repeat repeat) {
      return repeat(repeat, follow);
    } else if (node instanceof Node.Atomic atomic) {
      // Where nothing can backtrack, an atomic group is the same as a plain one.
      int before = ambiguities;
      Node body = rewrite(atomic.body(), follow);
      return ambiguities == before ? body : new Node.Opaque("a possessive or atomic group", body);
    } else if (node instanceof Node.LineBreak) {
      countIf(follow.contains('\n'));
      return LINE_BREAK;
    } else if (node instanceof Node.Look look) {
      return new Node.Look(rewrite(look.body(), CodePoints.ALL), look.behind(), look.negated());
    } else if (node instanceof Node.Assertion assertion) {
      return assertion(assertion.anchor(), follow);
    }
    return node;
  }

  private Node assertion(Anchor anchor, CodePoints follow) {
    if (anchor.concernsWords() && !onlyAscii) {
      return new Node.Opaque("a word boundary in text that need not be ASCII", Node.Sequence.EMPTY);
    }
    boolean atEnd = anchor.endsLine() && !follow.intersects(CodePoints.LINE_TERMINATORS);
    return new Node.Assertion(atEnd ? Anchor.END : anchor);
  }

  private Node sequence(Node.Sequence sequence, CodePoints follow) {
    List<Node> items = new ArrayList<>();
    for (int i = sequence.items().size() - 1; i >= 0; i--) {
      Node item = sequence.items().get(i);
      items.add(rewrite(item, follow));
      follow = Estimates.first(item, follow);
    }
    Collections.reverse(items);
    return new Node.Sequence(items);
  }

  private Node choice(Node.Choice choice, CodePoints follow) {
    List<Node> options = new ArrayList<>();
    CodePoints later = CodePoints.NONE;
    for (int i = choice.options().size() - 1; i >= 0; i--) {
      Node option = choice.options().get(i);
      CodePoints first = Estimates.first(option, follow);
      countIf(!options.isEmpty() && (Estimates.nullable(option) || first.intersects(later)));
      options.add(rewrite(option, follow));
      later = later.union(first);
    }
    Collections.reverse(options);
    return new Node.Choice(options);
  }

  private Node repeat(Node.Repeat repeat, CodePoints follow) {
    CodePoints first = Estimates.first(repeat.body());
    boolean nullable = Estimates.nullable(repeat.body());
    int before = ambiguities;
    Node body = rewrite(repeat.body(), repeat.max() > 1 ? follow.union(first) : follow);
    boolean bodyIsAmbiguous = ambiguities > before;
    countIf(repeat.min() < repeat.max() && (repeat.lazy() || nullable || first.intersects(follow)));

    Node plain = new Node.Repeat(body, repeat.min(), repeat.max(), repeat.lazy());
    if (repeat.min() > 1 && nullable && Estimates.contains(body, Simplifier::isCondition)) {
      // Java leaves a loop after an empty round, so (^|a){2} does not match "a".
      return new Node.Opaque("an assertion in a counted group", plain);
    }
    // Java takes CR LF whole in each round of a group that has no other choice to make.
    boolean splitIsRedundant =
        repeat.body() instanceof Node.LineBreak && repeat.min() <= 1 && !follow.contains('\n');
    if (bodyIsAmbiguous && !splitIsRedundant && branchesOnlyOnLineBreak(repeat.body())) {
      return new Node.Opaque("a repeated \\R", plain);
    }
    return plain;
  }

  private static boolean isCondition(Node node) {
    return node instanceof Node.Assertion || node instanceof Node.Look;
  }

  /** Whether a repeated body has {@code \R} as its only source of choice. */
  private static boolean branchesOnlyOnLineBreak(Node body) {
    return Estimates.contains(body, node -> node instanceof Node.LineBreak)
        && !Estimates.contains(
            body,
            node ->
                node instanceof Node.Choice
                    || (node instanceof Node.Repeat inner && inner.min() < inner.max()));
  }

  private void countIf(boolean ambiguous) {
    ambiguities += ambiguous ? 1 : 0;
  }
}
