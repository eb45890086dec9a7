package dev.assay.text;

import dev.assay.scalar.Blanks;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * All the keys of a source with their texts: one buffer of bytes, and one int for each entry.
 *
 * <p>That int is a <em>place</em>: the offset up to which the entry's key has been matched, and two
 * flags. Places sort in the order of the input.
 */
final class EntryBuffer {
  /** The byte before and after each key and each text. No char uses it. */
  static final byte END = -1;

  /** A place's flag: a text follows the key. Blank texts are not kept. */
  static final int HAS_TEXT = 1;

  /**
   * A place's flag with a meaning for each style. Under dotted keys, the key so far matched only by
   * ignoring case or separators. In the environment, a sibling's longer name matched too, as {@code
   * dbUrl} does beside {@code db}.
   */
  static final int INEXACT = 2;

  static final int MAX_OFFSET = Integer.MAX_VALUE >> 2;

  /** A char beyond ASCII takes three negative bytes, so even half of a surrogate pair is kept. */
  byte[] bytes;

  int length;

  /** Each begins at the byte before its key. */
  int[] places;

  int size;
  int longestKey;
  private int keyStart;
  private int textStart;

  /** The places that entries have moved on from, each without its {@link #HAS_TEXT}. */
  private final BitSet left = new BitSet(0);

  EntryBuffer(int expectedBytes, int expectedEntries) {
    bytes = new byte[expectedBytes + 16];
    places = new int[expectedEntries];
    bytes[length++] = END;
  }

  static int offset(int place) {
    return place >> 2;
  }

  static boolean hasText(int place) {
    return (place & HAS_TEXT) != 0;
  }

  /** Returns what to add to a place to move it to an offset. */
  static int step(int place, int offset) {
    return (offset - offset(place)) << 2;
  }

  /** Keeps a word to spare, so that one can be read at any offset. */
  void reserve(int more) {
    if (bytes.length - length < more + Long.BYTES) {
      bytes = Arrays.copyOf(bytes, length + more + Long.BYTES + bytes.length / 4);
    }
  }

  void append(String text, int from, int to) {
    reserve(to - from);
    int i = from;
    for (; i < to && text.charAt(i) < 0x80; i++) {
      bytes[length - from + i] = (byte) text.charAt(i);
    }
    for (length += i - from; i < to; i++) {
      char c = text.charAt(i);
      reserve(3);
      if (c >= 0x80) {
        bytes[length++] = (byte) (0x80 | c >> 12);
        bytes[length++] = (byte) (0x80 | (c >> 6 & 0x3F));
      }
      bytes[length++] = (byte) (c < 0x80 ? c : 0x80 | (c & 0x3F));
    }
  }

  void beginKey() {
    keyStart = length;
  }

  void endKey() {
    longestKey = Math.max(longestKey, length - keyStart);
    reserve(1);
    bytes[length++] = END;
    textStart = length;
  }

  void endText() {
    int at = textStart;
    while (at < length && Blanks.isSpace((char) charAt(at))) {
      at = after(at);
    }
    if (size == places.length) {
      places = Arrays.copyOf(places, size + size / 2 + 16);
    }
    places[size++] = (keyStart - 1) << 2 | (at < length ? HAS_TEXT : 0);
    length = at < length ? length : textStart - 1;
    reserve(1);
    bytes[length++] = END;
  }

  /** Notes a place that is about to move on, for {@link #recall}. */
  void remember(int place) {
    if (left.isEmpty()) {
      // This bit sizes the set once, and spares it the search for its last bit after each removal.
      left.set(2 * length);
    }
    left.set(place >> 1);
  }

  /** Returns the place that an entry had before this one. */
  int recall(int place) {
    int bit = left.previousSetBit(2 * offset(place) - 1);
    left.clear(bit);
    return bit << 1 | (place & HAS_TEXT);
  }

  /** Returns the char at an offset, or {@link #END}. */
  int charAt(int at) {
    int first = bytes[at];
    return first >= END
        ? first
        : (first & 0xF) << 12 | (bytes[at + 1] & 0x3F) << 6 | (bytes[at + 2] & 0x3F);
  }

  /** Returns the offset of the char after this one. */
  int after(int at) {
    return bytes[at] >= 0 ? at + 1 : at + 3;
  }

  /** Returns whether a place that has passed a segment is at the end of its key. */
  boolean endsKey(int place) {
    return bytes[offset(place)] == END;
  }

  /** Returns the key that ends at a place. */
  String key(int place) {
    int from = offset(place);
    while (bytes[from - 1] != END) {
      from--;
    }
    return string(from, offset(place));
  }

  /**
   * Returns the text of the key that ends at a place; null if that is blank, or the key goes on.
   */
  @Nullable String text(int place) {
    return hasText(place) && endsKey(place) ? string(offset(place) + 1, length) : null;
  }

  /** Returns the chars in a range, up to any {@link #END}. */
  @SuppressWarnings("deprecation") // That constructor only copies, which is right for ASCII.
  String string(int from, int to) {
    int end = from;
    while (end < to && bytes[end] >= 0) {
      end++;
    }
    if (end == to || bytes[end] == END) {
      return new String(bytes, 0, from, end - from);
    }
    int count = end - from;
    for (; end < to && bytes[end] != END; count++) {
      end = after(end);
    }
    StringBuilder text = new StringBuilder(count);
    for (int at = from; at < end; at = after(at)) {
      text.append((char) charAt(at));
    }
    return text.toString();
  }
}
