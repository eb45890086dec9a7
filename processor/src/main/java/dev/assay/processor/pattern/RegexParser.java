package dev.assay.processor.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Parses a regex that {@link Pattern} has accepted, so it reports no syntax errors itself. The JDK
 * does not expose its own tree, and {@code dk.brics.automaton.RegExp} reads another dialect.
 */
final class RegexParser {
  /** Bounds the recursion of every pass over the tree. */
  private static final int MAX_DEPTH = 64;

  private static final Node ANY = new Node.Chars(CodePoints.ALL);

  private final RegexCursor in;
  private final ClassReader classes;
  private int depth;
  private int groups;
  private boolean canonicalEquivalence;

  private RegexParser(String regex) {
    in = new RegexCursor(regex);
    classes = new ClassReader(in);
  }

  static Node parse(String regex) {
    RegexParser parser = new RegexParser(regex);
    Node root = parser.choice();
    if (parser.in.peek() != RegexCursor.END) {
      throw RegexCursor.unusualSyntax();
    }
    // The parsed tree is kept inside the node so that IdleWork can estimate its cost.
    return parser.canonicalEquivalence
        ? new Node.Opaque("canonical equivalence", new Node.Choice(List.of(root, anyText(0))))
        : root;
  }

  private Node choice() {
    List<Node> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (in.take('|'));
    return options.size() == 1 ? options.get(0) : new Node.Choice(options);
  }

  private Node sequence() {
    List<Node> items = new ArrayList<>();
    while (in.peek() != RegexCursor.END && in.peek() != '|' && in.peek() != ')') {
      if (!literals(items)) {
        Node item = quantified(atom());
        if (item instanceof Node.Sequence group) {
          items.addAll(group.items());
        } else {
          items.add(item);
        }
      }
    }
    return items.size() == 1 ? items.get(0) : new Node.Sequence(items);
  }

  /** Reads a run of literals, if there is one. A quantifier takes the last out of the run. */
  private boolean literals(List<Node> items) {
    List<Integer> run = new ArrayList<>();
    for (int c = literal(); c != EscapeReader.NOT_LITERAL; c = literal()) {
      run.add(c);
    }
    int plain = "?*+{".indexOf(in.peek()) >= 0 ? run.size() - 1 : run.size();
    for (int i = 0; i < run.size(); i++) {
      boolean inRun = i < plain && plain > 1;
      Node chars = new Node.Chars(CaseFolding.variants(run.get(i), in.flags, inRun));
      items.add(i < plain ? chars : quantified(chars));
    }
    return !run.isEmpty();
  }

  private int literal() {
    if (in.peek() == RegexCursor.END || "?*+{^$.[()|".indexOf(in.peek()) >= 0) {
      return EscapeReader.NOT_LITERAL;
    }
    int c = in.next();
    int literal = c == '\\' ? EscapeReader.literal(in) : c;
    in.position -= literal == EscapeReader.NOT_LITERAL ? 1 : 0;
    return literal;
  }

  private Node atom() {
    if (in.peek() == '[') {
      return classes.read();
    } else if (in.peek() == '{') {
      // Java repeats the empty text here, so a{2}{3} is a{2}.
      return Node.Sequence.EMPTY;
    }
    boolean multiline = in.has(Pattern.MULTILINE);
    return switch (in.next()) {
      case '(' -> group();
      case '\\' -> escape();
      case '.' -> dot();
      case '^' ->
          multiline
              ? anchor(Anchor.LINE_START, Anchor.UNIX_LINE_START)
              : new Node.Assertion(Anchor.START);
      case '$' ->
          multiline
              ? anchor(Anchor.LINE_END, Anchor.UNIX_LINE_END)
              : anchor(Anchor.LAST_LINE_END, Anchor.UNIX_LAST_LINE_END);
      default -> throw RegexCursor.unusualSyntax();
    };
  }

  private Node dot() {
    CodePoints terminators =
        in.has(Pattern.UNIX_LINES) ? CodePoints.of('\n') : CodePoints.LINE_TERMINATORS;
    return in.has(Pattern.DOTALL) ? ANY : new Node.Chars(terminators.complement());
  }

  private Node anchor(Anchor usual, Anchor unix) {
    return new Node.Assertion(in.has(Pattern.UNIX_LINES) ? unix : usual);
  }

  private Node escape() {
    int letter = in.nextRaw();
    return switch (letter) {
      case 'A', 'G' -> new Node.Assertion(Anchor.START);
      case 'z' -> new Node.Assertion(Anchor.END);
      case 'Z' -> anchor(Anchor.LAST_LINE_END, Anchor.UNIX_LAST_LINE_END);
      case 'R' -> new Node.LineBreak();
      case 'X' -> new Node.Opaque("a grapheme cluster", anyText(1));
      case 'b', 'B' -> boundary(letter == 'b' ? Anchor.WORD_BOUNDARY : Anchor.NO_WORD_BOUNDARY);
      case 'k', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> backReference(letter);
      default -> {
        in.position -= 2;
        yield classes.read();
      }
    };
  }

  private Node boundary(Anchor anchor) {
    int end = in.position;
    if (in.take('{') && in.take('g') && in.take('}')) {
      return new Node.Opaque("a grapheme boundary", Node.Sequence.EMPTY);
    }
    in.position = end;
    return new Node.Assertion(anchor);
  }

  private Node backReference(int first) {
    if (first == 'k') {
      in.until('>');
    } else {
      // Further digits belong to the reference only while there is such a group.
      int group = first - '0';
      while (in.peek() >= '0' && in.peek() <= '9' && group * 10 + in.peek() - '0' <= groups) {
        group = group * 10 + in.next() - '0';
      }
    }
    return new Node.Opaque("a back-reference", anyText(0));
  }

  private static Node anyText(int min) {
    return new Node.Repeat(ANY, min, Node.UNBOUNDED, false);
  }

  private Node group() {
    int outerFlags = in.flags;
    if (!in.take('?')) {
      groups++;
      return body(outerFlags);
    } else if (in.take('>')) {
      return new Node.Atomic(body(outerFlags));
    }
    boolean behind = in.take('<');
    if (in.peek() == '=' || in.peek() == '!') {
      boolean negated = in.next() == '!';
      return new Node.Look(body(outerFlags), behind, negated);
    } else if (behind) {
      in.until('>');
      groups++;
      return body(outerFlags);
    }
    readFlags();
    // Flags without a body last to the end of the enclosing group.
    return in.next() == ')' ? Node.Sequence.EMPTY : body(outerFlags);
  }

  private Node body(int outerFlags) {
    if (++depth > MAX_DEPTH) {
      throw new NoAutomatonException("groups nested too deeply");
    }
    Node body = choice();
    in.next();
    in.flags = outerFlags;
    depth--;
    return body;
  }

  private void readFlags() {
    boolean on = true;
    while (in.peek() != ')' && in.peek() != ':') {
      on &= !in.take('-');
      if (in.peek() != ')' && in.peek() != ':') {
        int flag = flag(in.next());
        in.flags = on ? in.flags | flag : in.flags & ~flag;
      }
    }
    canonicalEquivalence |= in.has(Pattern.CANON_EQ);
  }

  private static int flag(int letter) {
    return switch (letter) {
      case 'i' -> Pattern.CASE_INSENSITIVE;
      case 'm' -> Pattern.MULTILINE;
      case 's' -> Pattern.DOTALL;
      case 'd' -> Pattern.UNIX_LINES;
      case 'u' -> Pattern.UNICODE_CASE;
      case 'c' -> Pattern.CANON_EQ;
      case 'x' -> Pattern.COMMENTS;
      case 'U' -> Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE;
      default -> throw RegexCursor.unusualSyntax();
    };
  }

  private Node quantified(Node body) {
    if (in.take('?')) {
      return repeat(body, 0, 1);
    } else if (in.take('*')) {
      return repeat(body, 0, Node.UNBOUNDED);
    } else if (in.take('+')) {
      return repeat(body, 1, Node.UNBOUNDED);
    } else if (!in.take('{')) {
      return body;
    }
    int min = in.number(10, Integer.MAX_VALUE);
    int max = min;
    if (in.take(',')) {
      max = in.peek() == '}' ? Node.UNBOUNDED : in.number(10, Integer.MAX_VALUE);
    }
    in.next();
    return repeat(body, min, max);
  }

  private Node repeat(Node body, int min, int max) {
    boolean lazy = in.take('?');
    Node repeat = new Node.Repeat(body, min, max, lazy);
    return !lazy && in.take('+') ? new Node.Atomic(repeat) : repeat;
  }
}
