package dev.assay.processor.pattern;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/**
 * Reads character classes. It does not interpret them: it finds the code points at which membership
 * could change and asks {@code java.util.regex} about those, so Java's quirks are kept.
 */
final class ClassReader {
  private static final int CLASS_FLAGS =
      Pattern.CASE_INSENSITIVE
          | Pattern.UNICODE_CASE
          | Pattern.UNICODE_CHARACTER_CLASS
          | Pattern.COMMENTS
          | Pattern.UNIX_LINES;

  private static final CodePoints NON_ASCII_SPACE =
      CodePoints.of(0x85, 0xA0, 0x1680, 0x180E, 0x2028, 0x2029, 0x202F, 0x205F, 0x3000)
          .union(CodePoints.range(0x2000, 0x200A));

  private static final int MAX_PROPERTIES = 64;
  private static final Node TOO_LARGE =
      new Node.Opaque("character classes that are too large", new Node.Chars(CodePoints.ALL));

  /** A Unicode property takes a scan of every code point, so each is scanned once for a JVM. */
  private static final Map<Source, CodePoints> PROPERTIES = new ConcurrentHashMap<>();

  private record Source(String text, int flags) {}

  private final RegexCursor in;
  private final Set<Source> properties = new HashSet<>();
  private final Map<Source, Node> classes = new HashMap<>();
  private final BitSet points = new BitSet();
  private long remainingWork = 100_000_000;

  ClassReader(RegexCursor in) {
    this.in = in;
  }

  /** Reads a class in brackets, or an escape such as {@code \d} or {@code \p{L}}. */
  Node read() {
    int start = in.position;
    points.clear();
    int depth = 0;
    do {
      int c = in.next();
      if (c == '[') {
        depth++;
        in.position += in.peekRaw() == '^' ? 1 : 0;
        // A bracket that comes first is a member.
        in.take(']');
      } else if (c == ']') {
        depth--;
      } else if (c == '\\') {
        readEscape();
      } else {
        points.set(c, c + 2);
      }
    } while (depth > 0);
    return classes.computeIfAbsent(sourceSince(start), this::evaluate);
  }

  private void readEscape() {
    int start = in.position - 1;
    int literal = EscapeReader.literal(in);
    if (literal != EscapeReader.NOT_LITERAL) {
      points.set(literal, literal + 2);
      return;
    }
    int letter = Character.toLowerCase(in.nextRaw());
    if (letter == 'h' || letter == 'v') {
      NON_ASCII_SPACE.union(CodePoints.VERTICAL_SPACE).edges().forEach(points::set);
    } else if (letter == 'p' || in.has(Pattern.UNICODE_CHARACTER_CLASS)) {
      if (letter == 'p' && in.next() == '{') {
        in.until('}');
      }
      Source property = sourceSince(start);
      properties.add(property);
      if (properties.size() <= MAX_PROPERTIES) {
        members(property).edges().forEach(points::set);
      }
    }
  }

  private static CodePoints members(Source property) {
    return PROPERTIES.computeIfAbsent(
        property, key -> sample(key, IntStream.range(0, CodePoints.LIMIT)));
  }

  private Node evaluate(Source source) {
    points.set(0, 129);
    if (in.has(Pattern.CASE_INSENSITIVE) && in.has(Pattern.UNICODE_CASE)) {
      CaseFolding.cased().forEach(c -> points.set(c, c + 2));
    }
    remainingWork -= (long) points.cardinality() * (source.text().length() + 16);
    if (remainingWork < 0 || properties.size() > MAX_PROPERTIES) {
      return TOO_LARGE;
    }
    try {
      return new Node.Chars(
          sample(source, points.stream()), source.flags() == 0 ? source.text() : null);
    } catch (StackOverflowError e) {
      // Java tests the members of a class recursively.
      return TOO_LARGE;
    }
  }

  private Source sourceSince(int start) {
    return new Source(in.since(start), in.flags & CLASS_FLAGS);
  }

  private static CodePoints sample(Source source, IntStream points) {
    // As an argument, UNICODE_CHARACTER_CLASS implies UNICODE_CASE, which (?U-u) does not.
    String prefix = (source.flags() & Pattern.UNICODE_CASE) == 0 ? "(?-u)" : "";
    Matcher matcher;
    try {
      matcher = Pattern.compile(prefix + source.text(), source.flags()).matcher("");
    } catch (PatternSyntaxException e) {
      throw RegexCursor.unusualSyntax();
    }
    try {
      return CodePoints.sample(points, c -> matcher.reset(Character.toString(c)).matches());
    } catch (RuntimeException e) {
      // JDK 17 compiles some intersections with an empty side, and then throws when it matches.
      throw new PatternSyntaxException("Bad intersection syntax", source.text(), -1);
    }
  }
}
