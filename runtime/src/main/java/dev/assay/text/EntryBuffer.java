package dev.assay.text;

import dev.assay.Options;
import dev.assay.engine.ParseContext;
import dev.assay.scalar.Blanks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** All the keys of a source with their texts, in one buffer and without an object for each. */
final class EntryBuffer {
  /**
   * {@code &key=text} for each entry, decoded; a map's texts stay in {@link #given}. A char beyond
   * ASCII takes three negative bytes, so even half of a surrogate pair is kept.
   */
  byte[] bytes;

  int length;
  int size;

  /** Where each entry begins; and after the last, where the buffer ends. */
  int[] starts;

  /** How many bytes each entry's start and key have in common with those of the entry before. */
  char[] common;

  /** Where each key ends; negated if its text is blank. */
  private int[] keyEnds;

  /** For a map, each key as it was written and its text, in turn. */
  final List<String> given = new ArrayList<>();

  /** The entries that are not all ASCII. */
  private final BitSet wide = new BitSet();

  private int lastFound;

  EntryBuffer(int expectedBytes) {
    bytes = new byte[expectedBytes];
    starts = new int[expectedBytes / 32 + 8];
    keyEnds = new int[starts.length];
    common = new char[starts.length];
  }

  /** Two bytes can make an entry, so the limit on bytes alone would not bound the memory. */
  static long maxSize(Options options) {
    return Math.max(4096, Math.min(options.maxBytes() / 16, options.maxValues()));
  }

  /** Returns whether the work goes on with this many entries or items, and reports it if not. */
  static boolean allows(long count, ParseContext context) {
    if (count > maxSize(context.options)) {
      context.limit("limit.values", "limit", "values", "max", maxSize(context.options));
    }
    return !context.isStopped();
  }

  void reserve(int more) {
    if (bytes.length - length < more) {
      bytes = Arrays.copyOf(bytes, length + more + bytes.length / 4);
    }
  }

  void append(char c) {
    reserve(3);
    if (c >= 0x80) {
      wide.set(size);
      bytes[length++] = (byte) (0x80 | c >> 14);
      bytes[length++] = (byte) (0x80 | c >> 7);
    }
    bytes[length++] = (byte) (c < 0x80 ? c : 0x80 | c);
  }

  char charAt(int at) {
    int first = bytes[at];
    return (char)
        (first >= 0 ? first : first << 14 | (bytes[at + 1] & 0x7F) << 7 | (bytes[at + 2] & 0x7F));
  }

  /** Returns the offset of the char after this one. */
  int after(int at) {
    return bytes[at] >= 0 ? at + 1 : at + 3;
  }

  /** Begins an entry, or reports that there are too many. */
  boolean begin(ParseContext context) {
    if (size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, size + size / 8 + 16);
      keyEnds = Arrays.copyOf(keyEnds, starts.length);
      common = Arrays.copyOf(common, starts.length);
    }
    append('&');
    return allows(size + 1L, context);
  }

  void endKey() {
    if (size > 0) {
      int before = starts[size - 1];
      int same = Arrays.mismatch(bytes, before, keyEnd(size - 1), bytes, starts[size], length);
      common[size] = (char) Math.min(same < 0 ? length - starts[size] : same, Character.MAX_VALUE);
    }
    keyEnds[size] = length;
    append('=');
  }

  /** Ends an entry whose text has been appended. */
  void end() {
    int text = keyEnds[size] + 1;
    while (text < length && Blanks.isSpace(charAt(text))) {
      text = after(text);
    }
    end(text == length);
  }

  /** Ends an entry of a map. */
  void end(String key, String text) {
    given.add(key);
    given.add(text);
    end(Blanks.isBlank(text));
  }

  private void end(boolean blank) {
    keyEnds[size] *= blank ? -1 : 1;
    starts[++size] = length;
  }

  /** Returns the entry that an offset is in. It is most often the same as before, or the next. */
  int find(int offset) {
    int entry = lastFound;
    entry += offset >= starts[entry + 1] ? 1 : 0;
    if (offset < starts[entry] || offset >= starts[entry + 1]) {
      int found = Arrays.binarySearch(starts, 0, size, offset);
      entry = found >= 0 ? found : -found - 2;
    }
    lastFound = entry;
    return entry;
  }

  int keyEnd(int entry) {
    return Math.abs(keyEnds[entry]);
  }

  boolean hasText(int entry) {
    return keyEnds[entry] > 0;
  }

  String text(int entry) {
    return given.isEmpty()
        ? string(entry, keyEnd(entry) + 1, starts[entry + 1])
        : given.get(2 * entry + 1);
  }

  @SuppressWarnings("deprecation") // That constructor only copies, which is right for ASCII.
  String string(int entry, int from, int to) {
    if (!wide.get(entry)) {
      return new String(bytes, 0, from, to - from);
    }
    StringBuilder text = new StringBuilder(to - from);
    for (int at = from; at < to; at = after(at)) {
      text.append(charAt(at));
    }
    return text.toString();
  }
}
