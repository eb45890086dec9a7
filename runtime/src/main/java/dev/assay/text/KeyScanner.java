package dev.assay.text;

/**
 * Steps through the entries of a node, and looks at the next segment of each key: {@code
 * a.b[0][c]}, or {@code A_B_0_C} in the environment. The end of a segment is the offset just past
 * it, its closing bracket included.
 *
 * <p>A <em>place</em> is an int: the offset up to which a key has been matched, and two flags. It
 * also stands for the entries right after that one whose keys are the same so far, so the keys of a
 * nested record are matched once and not once for each. That and the buffer of bytes make the order
 * benchmark's form 1.6 times as fast.
 */
final class KeyScanner {
  /**
   * A flag with a meaning for each style. Under dotted keys, the key so far matched only by
   * ignoring case or separators. In the environment, a sibling's longer name matched too, as {@code
   * dbUrl} does beside {@code db}.
   */
  static final int INEXACT = 1;

  /** The place stands for its own entry only. */
  static final int ALONE = 2;

  /** The flags take two bits of a place. */
  static final int MAX_OFFSET = Integer.MAX_VALUE >> 2;

  final EntryBuffer entries;
  final KeyStyle style;
  private final byte[] bytes;

  int entry;
  int keyEnd;

  /** The flags of the place that {@link #take} gives. */
  int flags;

  /** How far the key has been matched. */
  int at;

  /** Where the next segment begins, after its opening bracket if it has one. */
  int from;

  boolean bracketed;

  /** How many entries the last {@link #take} took, and how many of those have text. */
  int taken;

  int takenTexts;

  private KeyNode node = KeyNode.BLANK;
  private int nextPlace;
  private int place;

  /** How many bytes of each of its entries that place has matched. */
  private int matched;

  KeyScanner(EntryBuffer entries, KeyStyle style) {
    this.entries = entries;
    this.style = style;
    bytes = entries.bytes;
  }

  static int offset(int place) {
    return place >> 2;
  }

  void begin(KeyNode parent) {
    node = parent;
    nextPlace = parent.from;
    place = ALONE;
  }

  /** Moves to the next entry; false at the end. */
  boolean next() {
    if ((place & ALONE) == 0 && entries.common[entry + 1] > matched) {
      entry++;
    } else if (nextPlace < node.to) {
      place = node.places[nextPlace++];
      entry = entries.find(offset(place));
      matched = offset(place) - entries.starts[entry];
    } else {
      return false;
    }
    flags = place & (INEXACT | ALONE);
    keyEnd = entries.keyEnd(entry);
    at = entries.starts[entry] + matched;
    from = bytes[at] == '[' ? at : at + 1;
    while (bytes[at] == '_' && has(from, '_')) {
      from++;
    }
    bracketed = style != KeyStyle.ENV && has(from, '[');
    from += bracketed ? 1 : 0;
    return true;
  }

  /** Returns the place at an end in this key, and passes the other entries that it stands for. */
  int take(int end) {
    int length = (flags & ALONE) == 0 ? end - entries.starts[entry] : Integer.MAX_VALUE;
    int last = entry;
    int texts = entries.hasText(last) ? 1 : 0;
    while (entries.common[last + 1] > length) {
      texts += entries.hasText(++last) ? 1 : 0;
    }
    taken = last - entry + 1;
    takenTexts = texts;
    entry = last;
    return end << 2 | flags;
  }

  boolean goesOn() {
    return at < keyEnd;
  }

  boolean hasText() {
    return entries.hasText(entry);
  }

  /** Returns whether the entry is here only in case its better match is not what was meant. */
  boolean isShared(int placeOrFlags) {
    return style == KeyStyle.ENV && (placeOrFlags & INEXACT) != 0;
  }

  /** Returns the end of the segment, or -1 if its brackets are malformed. */
  int end() {
    int end = from;
    while (bracketed ? end < keyEnd && bytes[end] != ']' : !isBoundary(end)) {
      end++;
    }
    return endAfter(end);
  }

  /** Returns the end of a segment whose name stops at an offset, or -1 if none can stop there. */
  private int endAfter(int name) {
    int end = bracketed ? name + 1 : name;
    return (!bracketed || has(name, ']')) && isBoundary(end) ? end : -1;
  }

  /** Returns the end of a name if the key goes on with it, or else -1. It may span segments. */
  int matchExactly(String name) {
    int end = from;
    for (int i = 0; i < name.length(); i++) {
      if (end == keyEnd || entries.charAt(end) != name.charAt(i)) {
        return -1;
      }
      end = entries.after(end);
    }
    return endAfter(end);
  }

  /** As {@link #matchExactly}, but ignores case and the signs between words. */
  int matchLoosely(String name) {
    int end = from;
    for (int i = 0; i < name.length(); i++) {
      if (!style.isSeparator(name.charAt(i))) {
        end = skipSeparators(end);
        if (end == keyEnd || fold(entries.charAt(end)) != fold(name.charAt(i))) {
          return -1;
        }
        end = entries.after(end);
      }
    }
    return end == from ? -1 : endAfter(style == KeyStyle.ENV ? end : skipSeparators(end));
  }

  /** Returns whether an entry's key has more than this many segments. */
  boolean isDeeperThan(int max, int other) {
    int start = entries.starts[other] + 1;
    keyEnd = entries.keyEnd(other);
    int depth = 1;
    boolean inside = has(start, '[');
    for (int i = start + 1; i < keyEnd && keyEnd - start > max; i++) {
      depth += isBoundary(i) && !(inside && bytes[i] == '.') ? 1 : 0;
      inside = bytes[i] == '[' || (inside && bytes[i] != ']');
    }
    return depth > max;
  }

  private int skipSeparators(int start) {
    int end = start;
    while (end < keyEnd && style.isSeparator((char) bytes[end])) {
      end++;
    }
    return end;
  }

  private boolean isBoundary(int offset) {
    byte c = bytes[offset];
    return offset == keyEnd || (style == KeyStyle.ENV ? c == '_' : c == '.' || c == '[');
  }

  private boolean has(int offset, char c) {
    return offset < keyEnd && bytes[offset] == c;
  }

  /** Maps one char to one, so the work is linear and offsets stay the same. */
  private static char fold(char c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
