package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Finds the JSON in a reply, which may stand in a code fence or between sentences. */
final class Replies {
  static final String THINKING = "<think>";
  static final String THINKING_END = "</think>";

  private enum Likeness {
    /** Such as {@code [1]} or {@code {name}}. */
    PROSE,
    /** Such as {@code {}} or {@code {name: string}}, which may be a remark or the answer. */
    NEARLY_JSON,
    /** It is an object with a quoted key, or holds one. */
    JSON
  }

  private record Span(int start, int end, boolean isClosed, Likeness likeness) {
    /**
     * Blanks stand for the text before it, so that a fault has its line and column in the reply.
     */
    Result<Object> parse(String reply, Options options) {
      return Json.parse(
          reply.substring(0, start).replaceAll("[^\\n]", " ") + reply.substring(start, end),
          options);
    }
  }

  private Replies() {}

  /** Each character is looked at a fixed number of times. */
  static Result<Object> json(String reply, Options options) {
    Result<Object> whole = Json.parse(reply, options);
    if (whole.isOk()
        || !whole.issues().get(whole.issues().size() - 1).code().equals(Issue.SYNTAX)) {
      return whole;
    }
    int from = 0;
    // Some models think aloud first, and draft answers there.
    if (reply.stripLeading().startsWith(THINKING)) {
      from = reply.indexOf(THINKING_END);
      if (from < 0) {
        return cutOff();
      }
    }
    List<Span> spans = spans(reply, from, options.maxDepth());
    // What merely resembles JSON counts only if the reply has nothing better.
    Likeness best =
        spans.stream().map(Span::likeness).max(Comparator.naturalOrder()).orElse(Likeness.PROSE);
    if (best == Likeness.PROSE) {
      return fault("none", "has no JSON object");
    }
    spans.removeIf(span -> span.likeness() != best);
    if (!spans.get(spans.size() - 1).isClosed()) {
      return cutOff();
    }
    Result<Object> first = spans.get(0).parse(reply, options);
    for (Span other : spans.subList(1, spans.size())) {
      if (!first.isOk()
          || !first.equals(Json.parse(reply.substring(other.start(), other.end()), options))) {
        return fault("several", "has several different JSON values; expected just one");
      }
    }
    return first;
  }

  /** Finds the outermost brackets. Nothing inside one is ever taken for the whole. */
  private static List<Span> spans(String reply, int from, int maxDepth) {
    List<Span> spans = new ArrayList<>();
    for (int start = from, end; start < reply.length(); start = end) {
      end = start + 1;
      if (reply.charAt(start) != '{' && reply.charAt(start) != '[') {
        continue;
      }
      Likeness likeness = likeness(reply, start);
      Nesting nesting = new Nesting(maxDepth);
      nesting.accept(reply.charAt(start), start);
      // A code fence ends prose whose bracket never closes.
      while (end < reply.length()
          && !nesting.open().isEmpty()
          && !nesting.isTooDeep()
          && !(likeness == Likeness.PROSE && reply.startsWith("```", end))) {
        if (likeness != Likeness.JSON
            && reply.charAt(end) == '{'
            && likeness(reply, end) == Likeness.JSON) {
          likeness = Likeness.JSON;
        }
        nesting.accept(reply.charAt(end), end++);
      }
      spans.add(new Span(start, end, nesting.open().isEmpty() || nesting.isTooDeep(), likeness));
      if (nesting.isTooDeep()) {
        break;
      }
    }
    return spans;
  }

  /** Judges a bracket by what follows it. */
  private static Likeness likeness(String text, int at) {
    int next = skip(text, at + 1, Character::isWhitespace);
    if (text.charAt(at) == '[') {
      // Within a line, brackets are usually a link or a footnote.
      return (at == 0 || text.charAt(at - 1) == '\n') ? Likeness.NEARLY_JSON : Likeness.PROSE;
    }
    if (next == text.length() || text.charAt(next) == '"') {
      return Likeness.JSON;
    }
    int afterWord =
        skip(text, skip(text, next, Character::isJavaIdentifierPart), Character::isWhitespace);
    return ("'}".indexOf(text.charAt(next)) >= 0 || text.startsWith(":", afterWord))
        ? Likeness.NEARLY_JSON
        : Likeness.PROSE;
  }

  private static int skip(String text, int from, IntPredicate skipped) {
    int at = from;
    while (at < text.length() && skipped.test(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static Result<Object> cutOff() {
    return fault("cut_off", "was cut off before its JSON ended");
  }

  private static Result<Object> fault(String reason, String message) {
    return Result.err(Issue.of(Issue.SYNTAX, "the reply " + message).withParam("reason", reason));
  }
}
