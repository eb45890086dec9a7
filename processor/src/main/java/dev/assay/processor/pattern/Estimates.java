package dev.assay.processor.pattern;

import java.util.List;
import java.util.function.Predicate;

/** Safe estimates of what a tree matches: they take every assertion to hold. */
final class Estimates {
  private Estimates() {}

  static int minLength(Node node) {
    if (node instanceof Node.Chars || node instanceof Node.LineBreak) {
      return 1;
    } else if (node instanceof Node.Choice choice) {
      return choice.options().stream().mapToInt(Estimates::minLength).min().orElseThrow();
    } else if (node instanceof Node.Repeat repeat) {
      return saturate((long) repeat.min() * minLength(repeat.body()));
    }
    return saturate(node.parts().stream().mapToLong(Estimates::minLength).sum());
  }

  static int maxLength(Node node) {
    if (node instanceof Node.Chars) {
      return 1;
    } else if (node instanceof Node.LineBreak) {
      return 2;
    } else if (node instanceof Node.Choice choice) {
      return choice.options().stream().mapToInt(Estimates::maxLength).max().orElseThrow();
    } else if (node instanceof Node.Repeat repeat) {
      return saturate((long) repeat.max() * maxLength(repeat.body()));
    }
    return saturate(node.parts().stream().mapToLong(Estimates::maxLength).sum());
  }

  static boolean nullable(Node node) {
    return minLength(node) == 0;
  }

  /** The code points with which a match can begin. */
  static CodePoints first(Node node) {
    if (node instanceof Node.Chars chars) {
      return chars.set();
    } else if (node instanceof Node.LineBreak) {
      return CodePoints.VERTICAL_SPACE;
    }
    CodePoints first = CodePoints.NONE;
    for (Node part : node.parts()) {
      first = first.union(first(part));
      if (node instanceof Node.Sequence && !nullable(part)) {
        break;
      }
    }
    return first;
  }

  /** The code points that can come next, ahead of {@code node} and then {@code follow}. */
  static CodePoints first(Node node, CodePoints follow) {
    return nullable(node) ? first(node).union(follow) : first(node);
  }

  /** Whether the node or any of its parts, at any depth, passes the test. */
  static boolean contains(Node node, Predicate<Node> test) {
    List<Node> parts = node.parts();
    return test.test(node) || parts.stream().anyMatch(part -> contains(part, test));
  }

  private static int saturate(long length) {
    return (int) Math.min(length, Node.UNBOUNDED);
  }
}
