package dev.assay.text;

import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One key with its text, and how much of the key has been matched. */
final class FlatEntry {
  /** For {@link #from}: the whole key has been matched. */
  static final int DONE = -1;

  final String key;

  /** Null if it is blank. */
  final @Nullable String text;

  /** Where the next segment of the key begins, or {@link #DONE}. */
  final int from;

  /** Whether the key so far matched only by ignoring case or separators. */
  final boolean looseMatch;

  /** Whether a sibling's longer name matched too, as {@code dbUrl} does beside {@code db}. */
  final boolean shared;

  /**
   * For an item of a comma-separated list, under a number locale: its text, the comma and the next
   * item, if that begins with a digit.
   */
  @Nullable String withNext;

  FlatEntry(String key, @Nullable String text, int from, boolean looseMatch, boolean shared) {
    this.key = key;
    this.text = text == null || Blanks.isBlank(text) ? null : text;
    this.from = from;
    this.looseMatch = looseMatch;
    this.shared = shared;
  }

  /**
   * Returns whether there is room for one more entry, and reports the limit if not. Two bytes of
   * input can make an entry of over a hundred bytes, so the limit on bytes alone would let a small
   * input fill the heap.
   */
  static boolean hasRoom(List<FlatEntry> held, ParseContext context) {
    long max = maxEntries(context.options);
    if (held.size() >= max) {
      context.limit("limit.values", "limit", "values", "max", max);
    }
    return !context.isStopped();
  }

  static long maxEntries(Options options) {
    return Math.max(4096, Math.min(options.maxBytes() / 16, options.maxValues()));
  }

  /** Returns this entry one level down, where the next segment begins at an offset. */
  FlatEntry at(int offset) {
    return new FlatEntry(key, text, offset, looseMatch, shared);
  }
}
