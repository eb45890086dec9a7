package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.llm.ReplyScanner.Likeness;
import dev.assay.llm.ReplyScanner.Span;
import java.util.Comparator;
import java.util.List;

/** Finds the JSON in a reply, which may stand in a code fence or between sentences. */
final class Replies {
  private Replies() {}

  static Result<Object> json(String reply, Options options) {
    Result<Object> whole = Json.parse(reply, options);
    if (whole.isOk()
        || !whole.issues().get(whole.issues().size() - 1).code().equals(Issue.SYNTAX)) {
      return whole;
    }
    ReplyScanner scanner = new ReplyScanner(reply, options.maxDepth());
    for (int i = 0; i < reply.length(); i++) {
      scanner.accept(i);
    }
    if (scanner.isThinking()) {
      return cutOff();
    }
    List<Span> spans = scanner.finish();
    // What merely resembles JSON counts only if the reply has nothing better.
    Likeness best =
        spans.stream()
            .map(span -> span.likeness)
            .max(Comparator.naturalOrder())
            .orElse(Likeness.PROSE);
    if (best == Likeness.PROSE) {
      return fault("none", "has no JSON object");
    }
    spans.removeIf(span -> span.likeness != best);
    if (spans.get(spans.size() - 1).end < 0) {
      return cutOff();
    }
    Result<Object> first = parseInPlace(spans.get(0), reply, options);
    for (Span other : spans.subList(1, spans.size())) {
      if (!first.isOk()
          || !first.equals(Json.parse(reply.substring(other.start, other.end), options))) {
        return fault("several", "has several different JSON values; expected just one");
      }
    }
    return first;
  }

  /** Blanks stand for the text before it, so that a fault has its line and column in the reply. */
  private static Result<Object> parseInPlace(Span span, String reply, Options options) {
    String blanks = reply.substring(0, span.start).replaceAll("[^\\n]", " ");
    return Json.parse(blanks + reply.substring(span.start, span.end), options);
  }

  private static Result<Object> cutOff() {
    return fault("cut_off", "was cut off before its JSON ended");
  }

  private static Result<Object> fault(String reason, String message) {
    return Result.err(Issue.of(Issue.SYNTAX, "the reply " + message).withParam("reason", reason));
  }
}
