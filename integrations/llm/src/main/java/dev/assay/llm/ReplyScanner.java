package dev.assay.llm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells JSON from the prose around it, a character at a time, for whole and for streamed replies.
 * It finds the outermost brackets; nothing inside one is ever taken for the whole.
 */
final class ReplyScanner {
  private static final String THINKING = "<think>";
  private static final String THINKING_END = "</think>";

  enum Likeness {
    /** Such as {@code [1]} or {@code {name}}. */
    PROSE,
    /** Such as {@code {}} or {@code {name: string}}, which may be a remark or the answer. */
    NEARLY_JSON,
    /** It is an object with a quoted key, or holds one. */
    JSON
  }

  /** The text from an outermost bracket to its partner. */
  static final class Span {
    final int start;

    /** Negative while the bracket is open. */
    int end = -1;

    Likeness likeness;

    Span(int start, Likeness likeness) {
      this.start = start;
      this.likeness = likeness;
    }
  }

  private final CharSequence text;
  private final int maxDepth;
  private final List<Span> spans = new ArrayList<>();
  private Nesting nesting;
  private @Nullable Span object;
  private int firstVisible = -1;
  private boolean thinking;

  /** The text may still grow. */
  ReplyScanner(CharSequence text, int maxDepth) {
    this.text = text;
    this.maxDepth = maxDepth;
    nesting = new Nesting(maxDepth);
  }

  /** Takes the character at the next index. The time for all of them is linear. */
  void accept(int index) {
    char c = text.charAt(index);
    firstVisible = firstVisible < 0 && !Character.isWhitespace(c) ? index : firstVisible;
    if (nesting.open().isEmpty()) {
      acceptBetweenSpans(c, index);
    } else if (!nesting.isTooDeep()) {
      acceptInSpan(spans.get(spans.size() - 1), c, index);
    }
  }

  private void acceptBetweenSpans(char c, int index) {
    if (c == '>') {
      // Some models think aloud first, and draft answers there.
      thinking =
          thinking
              ? !endsAt(index, THINKING_END)
              : firstVisible == index + 1 - THINKING.length() && endsAt(index, THINKING);
    } else if ((c == '{' || c == '[') && !thinking) {
      // Within a line, square brackets are usually a link or a footnote.
      boolean array = c == '[' && (index == 0 || text.charAt(index - 1) == '\n');
      spans.add(new Span(index, array ? Likeness.NEARLY_JSON : Likeness.PROSE));
      nesting.accept(c, index);
    }
  }

  private void acceptInSpan(Span span, char c, int index) {
    if (c == '"' && followsBrace(index)) {
      span.likeness = Likeness.JSON;
      object = object == null && visibleBefore(index) == span.start ? span : object;
    } else if (span.likeness == Likeness.PROSE && resemblesFirstKey(span, c, index)) {
      span.likeness = Likeness.NEARLY_JSON;
    } else if (span.likeness == Likeness.PROSE && endsAt(index, "```")) {
      // A code fence ends prose whose bracket never closes.
      nesting = new Nesting(maxDepth);
      return;
    }
    nesting.accept(c, index);
    if (c == '{' && nesting.isTooDeep()) {
      // Nothing after this is looked at, and it may be the answer.
      span.likeness = Likeness.JSON;
    }
    span.end = nesting.open().isEmpty() || nesting.isTooDeep() ? index + 1 : -1;
  }

  /** Whether an object begins with a single quote or a bare key, or is empty. */
  private boolean resemblesFirstKey(Span span, char c, int index) {
    if (text.charAt(span.start) != '{' || "'}:".indexOf(c) < 0) {
      return false;
    }
    int key =
        c == ':' ? skipBack(visibleBefore(index), Character::isJavaIdentifierPart) + 1 : index;
    return visibleBefore(key) == span.start;
  }

  /** Takes the end of the reply, and returns all spans. */
  List<Span> finish() {
    if (!nesting.open().isEmpty() && !nesting.isTooDeep() && followsBrace(text.length())) {
      spans.get(spans.size() - 1).likeness = Likeness.JSON;
    }
    return spans;
  }

  /** Returns the first span that is itself an object with a quoted key, or null. */
  @Nullable Span object() {
    return object;
  }

  /** Returns the brackets that are open in the latest span. */
  Nesting nesting() {
    return nesting;
  }

  boolean isThinking() {
    return thinking;
  }

  private boolean followsBrace(int index) {
    return text.charAt(visibleBefore(index)) == '{';
  }

  private int visibleBefore(int index) {
    return skipBack(index - 1, Character::isWhitespace);
  }

  /** It is called only inside a span, whose bracket stops it. */
  private int skipBack(int from, IntPredicate skipped) {
    int at = from;
    while (skipped.test(text.charAt(at))) {
      at--;
    }
    return at;
  }

  private boolean endsAt(int index, String tag) {
    int start = index + 1 - tag.length();
    return text.charAt(index) == tag.charAt(tag.length() - 1)
        && start >= 0
        && tag.contentEquals(text.subSequence(start, index + 1));
  }
}
