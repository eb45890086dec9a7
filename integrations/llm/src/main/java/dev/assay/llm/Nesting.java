package dev.assay.llm;

import java.util.ArrayList;
import java.util.List;

/** Follows the brackets and strings of JSON a character at a time, without judging its syntax. */
final class Nesting {
  /** An object or an array that has not ended yet. */
  static final class Open {
    final boolean isObject;

    /** Where its last finished value ends, or else its opening bracket. */
    int finishedAt;

    /** Where the latest key's text begins and ends. */
    int keyStart;

    int keyEnd;

    private boolean awaitsKey;

    private Open(boolean isObject, int finishedAt) {
      this.isObject = isObject;
      this.finishedAt = finishedAt;
      awaitsKey = isObject;
    }
  }

  private final List<Open> open = new ArrayList<>();
  private final int maxDepth;
  private boolean inString;
  private boolean escaped;

  Nesting(int maxDepth) {
    this.maxDepth = maxDepth;
  }

  /** Returns what is open, outermost first. */
  List<Open> open() {
    return open;
  }

  boolean isTooDeep() {
    return open.size() > maxDepth;
  }

  /** Takes the character at an index. The first is an opening bracket, and the last closes it. */
  void accept(char c, int index) {
    if (!inString && (c == '{' || c == '[')) {
      open.add(new Open(c == '{', index + 1));
      return;
    }
    Open inner = open.get(open.size() - 1);
    if (inString) {
      inString = escaped || c != '"';
      escaped = !escaped && c == '\\';
      if (!inString && inner.awaitsKey) {
        inner.keyEnd = index;
      } else if (!inString) {
        inner.finishedAt = index + 1;
      }
    } else if (c == '"') {
      inString = true;
      inner.keyStart = inner.awaitsKey ? index + 1 : inner.keyStart;
    } else if (c == ':' || c == ',') {
      inner.awaitsKey = c == ',' && inner.isObject;
      inner.finishedAt = c == ',' ? index : inner.finishedAt;
    } else if (c == '}' || c == ']') {
      open.remove(open.size() - 1);
      if (!open.isEmpty()) {
        open.get(open.size() - 1).finishedAt = index + 1;
      }
    }
  }
}
