package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a simplified tree as an anchored ECMA-262 pattern for the u flag. */
final class EcmaWriter {
  /** Unlike {@code $}, this is the very end for Java too. */
  private static final String END = "(?![\\s\\S])";

  private static final String OTHER_TERMINATORS = "\\u0085\\u2028\\u2029";
  private static final CodePoints BEYOND_ONE_UNIT =
      CodePoints.SURROGATES.union(CodePoints.range(0x10000, Character.MAX_CODE_POINT));

  private final StringBuilder out = new StringBuilder();
  private final Map<Node.Chars, String> classes = new HashMap<>();
  private final int maxLength;
  private boolean failed;

  private EcmaWriter(int maxLength) {
    this.maxLength = maxLength;
  }

  /** Returns null if there is no exact equivalent of at most {@code maxLength} characters. */
  static @Nullable String write(Node root, int maxLength) {
    EcmaWriter writer = new EcmaWriter(maxLength);
    writer.append("^");
    writer.item(withoutOuterAnchors(root, true, true));
    writer.append("$");
    return writer.failed ? null : writer.out.toString();
  }

  /** Drops the anchors that the pattern's own {@code ^} and {@code $} make redundant. */
  private static Node withoutOuterAnchors(Node node, boolean atStart, boolean atEnd) {
    if (node instanceof Node.Assertion assertion) {
      Anchor anchor = assertion.anchor();
      boolean redundant = (atStart && anchor == Anchor.START) || (atEnd && anchor == Anchor.END);
      return redundant ? Node.Sequence.EMPTY : node;
    } else if (node instanceof Node.Choice choice) {
      return new Node.Choice(
          choice.options().stream().map(o -> withoutOuterAnchors(o, atStart, atEnd)).toList());
    } else if (node instanceof Node.Sequence sequence) {
      List<Node> items = new ArrayList<>();
      for (Node item : sequence.items()) {
        boolean last = items.size() == sequence.items().size() - 1;
        items.add(withoutOuterAnchors(item, atStart && items.isEmpty(), atEnd && last));
      }
      return new Node.Sequence(items);
    }
    return node;
  }

  /** Writes a node so that it can stand in a sequence. */
  private void item(Node node) {
    if (failed) {
      return;
    }
    if (node instanceof Node.Chars chars) {
      append(classes.computeIfAbsent(chars, EcmaClasses::write));
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(this::item);
    } else if (node instanceof Node.Choice) {
      group("(?:", node);
    } else if (node instanceof Node.Repeat repeat) {
      if (repeat.body() instanceof Node.Chars) {
        item(repeat.body());
      } else {
        group("(?:", repeat.body());
      }
      append(quantifier(repeat.min(), repeat.max()) + (repeat.lazy() ? "?" : ""));
    } else if (node instanceof Node.Assertion assertion) {
      append(anchor(assertion.anchor()));
    } else if (node instanceof Node.Look look && !(look.behind() && stepsBackOddly(look.body()))) {
      group((look.behind() ? "(?<" : "(?") + (look.negated() ? "!" : "="), look.body());
    } else {
      failed = true;
    }
  }

  /**
   * Java looks behind by UTF-16 units, and by a count that overflows if it is unbounded. It also
   * refuses some repeated groups there, and schema validators on the JVM must read the result.
   */
  private static boolean stepsBackOddly(Node body) {
    return Estimates.maxLength(body) == Node.UNBOUNDED
        || Estimates.contains(
            body,
            node -> node instanceof Node.Repeat repeat && !(repeat.body() instanceof Node.Chars))
        || Estimates.contains(
            body,
            node -> node instanceof Node.Chars chars && chars.set().intersects(BEYOND_ONE_UNIT));
  }

  private void group(String opening, Node body) {
    String separator = opening;
    for (Node option : body instanceof Node.Choice choice ? choice.options() : List.of(body)) {
      append(separator);
      item(option);
      separator = "|";
    }
    append(")");
  }

  private static String quantifier(int min, int max) {
    if (max == Node.UNBOUNDED) {
      return min == 0 ? "*" : min == 1 ? "+" : "{" + min + ",}";
    } else if (min == max) {
      return "{" + min + "}";
    }
    return max == 1 ? "?" : "{" + min + "," + max + "}";
  }

  private static String anchor(Anchor anchor) {
    String terminator = "(?<!\\r)\\n|[\\r" + OTHER_TERMINATORS + "]";
    return switch (anchor) {
      case START -> "^";
      case END -> END;
      case LAST_LINE_END -> "(?=(?:\\r\\n|" + terminator + ")?" + END + ")";
      case LINE_START -> "(?:^|(?<=[\\n" + OTHER_TERMINATORS + "])|(?<=\\r)(?!\\n))(?=[\\s\\S])";
      case LINE_END -> "(?=" + terminator + "|" + END + ")";
      case UNIX_LAST_LINE_END -> "(?=\\n?" + END + ")";
      case UNIX_LINE_START -> "(?:^|(?<=\\n))(?=[\\s\\S])";
      case UNIX_LINE_END -> "(?![^\\n])";
      case WORD_BOUNDARY -> "\\b";
      case NO_WORD_BOUNDARY -> "\\B";
    };
  }

  private void append(String text) {
    out.append(text);
    failed |= out.length() > maxLength;
  }
}
