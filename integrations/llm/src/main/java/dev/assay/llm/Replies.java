package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import java.util.function.IntPredicate;

/** Finds the JSON in a reply, which may stand in a code fence or between sentences. */
final class Replies {
  static final String THINKING = "<think>";
  static final String THINKING_END = "</think>";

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
    Result<Object> found = null;
    for (int start = from; start < reply.length(); start++) {
      if (!opensJson(reply, start)) {
        continue;
      }
      Nesting nesting = new Nesting(options.maxDepth());
      int end = start;
      do {
        nesting.accept(reply.charAt(end), end++);
      } while (end < reply.length() && !nesting.open().isEmpty() && !nesting.isTooDeep());
      if (!nesting.open().isEmpty() && !nesting.isTooDeep()) {
        return cutOff();
      }
      Result<Object> candidate = Json.parse(reply.substring(start, end), options);
      if (found != null && !(candidate.isOk() && candidate.equals(found))) {
        return fault("several", "has several different JSON values; expected just one");
      }
      if (nesting.isTooDeep()) {
        return candidate;
      }
      found = candidate;
      start = end - 1;
    }
    return found != null ? found : fault("none", "has no JSON object");
  }

  /**
   * Tells JSON from the brackets of prose, such as {@code [1]} and {@code {name}}. What is only
   * nearly JSON counts too, or an object inside it would be taken for the whole.
   */
  private static boolean opensJson(String text, int at) {
    char bracket = text.charAt(at);
    if (bracket != '{' && bracket != '[') {
      return false;
    }
    int next = skip(text, at + 1, Character::isWhitespace);
    if (next == text.length()) {
      return true;
    }
    if (bracket == '[') {
      return text.charAt(next) == '{';
    }
    int afterWord =
        skip(text, skip(text, next, Character::isJavaIdentifierPart), Character::isWhitespace);
    return "\"'}/".indexOf(text.charAt(next)) >= 0 || text.startsWith(":", afterWord);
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
