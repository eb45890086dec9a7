package dev.assay.text;

import static dev.assay.text.EntryBuffer.END;
import static dev.assay.text.EntryBuffer.offset;

import dev.assay.engine.ParseContext;
import dev.assay.source.Words;

/**
 * Looks at the next segment of one key: {@code a.b[0][c]}, or {@code A_B_0_C} in the environment.
 * The end of a segment is the offset just past it, its closing bracket included.
 */
final class KeyScanner {
  final EntryBuffer entries;
  final KeyStyle style;
  private final byte[] bytes;
  private final ParseContext context;

  /** Where the segment begins, after its opening bracket if it has one. */
  int from;

  boolean bracketed;

  KeyScanner(EntryBuffer entries, KeyStyle style, ParseContext context) {
    this.entries = entries;
    this.style = style;
    this.context = context;
    bytes = entries.bytes;
  }

  /** Moves to the segment after one of a node's places; false if the key ends there. */
  boolean moveTo(KeyNode node, int place) {
    int at = offset(place);
    if (bytes[at] == END && !node.isRoot) {
      return false;
    }
    from = bytes[at] == '[' ? at : at + 1;
    while (bytes[at] == '_' && bytes[from] == '_') {
      from++;
    }
    bracketed = bytes[from] == '[' && style != KeyStyle.ENV;
    from += bracketed ? 1 : 0;
    return true;
  }

  /**
   * Returns the end of the segment; or reports that its brackets are malformed and returns -1. A
   * segment without brackets may take the whole rest of the key.
   */
  int end(boolean wholeRest) {
    int end = from;
    while (bytes[end] != END && (bracketed ? bytes[end] != ']' : wholeRest || !isBoundary(end))) {
      end++;
    }
    end = endAfter(end);
    if (end < 0) {
      context.syntax("syntax.form_key", null);
    }
    return end;
  }

  /** Returns the end of a segment whose name stops at an offset, or -1 if none can stop there. */
  int endAfter(int name) {
    int end = bracketed ? name + 1 : name;
    return (!bracketed || bytes[name] == ']') && isBoundary(end) ? end : -1;
  }

  /** Returns the end of a name if the key goes on with it, or else -1. It may span segments. */
  int matchExactly(String name) {
    int end = from;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (entries.charAt(end) != c) {
        return -1;
      }
      end += c < 0x80 ? 1 : 3;
    }
    return endAfter(end);
  }

  /** As {@link #matchExactly}, but ignores case and the signs between words. */
  int matchLoosely(String name) {
    int end = from;
    for (int i = 0; i < name.length(); i++) {
      if (!style.isSeparator(name.charAt(i))) {
        end = skipSeparators(end);
        if (bytes[end] == END || fold((char) entries.charAt(end)) != fold(name.charAt(i))) {
          return -1;
        }
        end = entries.after(end);
      }
    }
    return end == from ? -1 : endAfter(style == KeyStyle.ENV ? end : skipSeparators(end));
  }

  /**
   * Returns whether another place has the same bytes to just past a step, and the same flags but
   * for a blank text.
   */
  boolean goOnAlike(int place, int other, int step) {
    int distance = offset(other) - offset(place);
    int at = offset(place);
    int end = offset(place + step) + 1;
    long difference = Words.get(bytes, at) ^ Words.get(bytes, at + distance);
    while (difference == 0 && end - at > Long.BYTES) {
      at += Long.BYTES;
      difference = Words.get(bytes, at) ^ Words.get(bytes, at + distance);
    }
    return (other | (place & EntryBuffer.HAS_TEXT)) == place + (distance << 2)
        && Long.numberOfTrailingZeros(difference) >= 8 * (end - at);
  }

  /** Returns the number of segments in the key after a place of the root. */
  int depth(int place) {
    int start = offset(place) + 1;
    int depth = 1;
    boolean inside = false;
    for (int i = start; bytes[i] != END; i++) {
      depth += i > start && isBoundary(i) && !(inside && bytes[i] == '.') ? 1 : 0;
      inside = bytes[i] == '[' || (inside && bytes[i] != ']');
    }
    return depth;
  }

  private int skipSeparators(int start) {
    int end = start;
    while (style.isSeparator((char) bytes[end])) {
      end++;
    }
    return end;
  }

  private boolean isBoundary(int at) {
    byte c = bytes[at];
    return c == END || (style == KeyStyle.ENV ? c == '_' : c == '.' || c == '[');
  }

  /** Maps one char to one, so the work is linear and offsets stay the same. */
  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
