package dev.assay.text;

import dev.assay.engine.ParseContext;
import dev.assay.scalar.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key with its text, and how much of the key has been matched. */
final class Pair {
  /** For {@link #from}: the whole key has been matched. */
  static final int DONE = -1;

  final String key;

  /** Null if it is blank. */
  final @Nullable String text;

  /** Where the next segment of the key begins, or {@link #DONE}. */
  final int from;

  /** Whether the key so far is spelt otherwise than the path. */
  final boolean respelt;

  /** Whether a sibling's longer name matched too, as {@code dbUrl} does beside {@code db}. */
  final boolean shared;

  /**
   * For an item of a list by commas, under a number locale: its text, the comma and the next item,
   * if that begins with a digit.
   */
  @Nullable String withNext;

  Pair(String key, @Nullable String text, int from, boolean respelt, boolean shared) {
    this.key = key;
    this.text = text == null || Blanks.isBlank(text) ? null : text;
    this.from = from;
    this.respelt = respelt;
    this.shared = shared;
  }

  /**
   * Returns whether one more may be held, or else reports the limit. A pair of two bytes costs over
   * a hundred to hold, so the limit on bytes alone would let a small input fill the heap.
   */
  static boolean hasRoom(List<Pair> held, ParseContext context) {
    long most = Math.max(4096, context.options.maxBytes() / 16);
    if (held.size() >= most) {
      context.limit("limit.values", "limit", "values", "max", most);
    }
    return !context.isStopped();
  }

  /** Returns this pair one level down, where the next segment begins at an offset. */
  Pair at(int offset) {
    return new Pair(key, text, offset, respelt, shared);
  }
}
