package dev.assay.text;

import dev.assay.scalar.Blanks;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The entries whose keys share a prefix, as a range of places. Only the parser knows whether they
 * are a single value, a list or an object. A node is made when the reader comes to it, and never
 * changes after that, so a union can read it again.
 */
final class KeyNode {
  /** Stands for a required key that was not given. */
  static final KeyNode ABSENT = new KeyNode(new int[0], 0, 0);

  /** Stands for a key that a form left out, where that is allowed but the value is still read. */
  static final KeyNode OMITTED = new KeyNode(new int[0], 0, 0);

  static final KeyNode BLANK = new KeyNode(new int[0], 0, 0);

  final int[] places;
  final int from;
  final int to;

  /**
   * The number of entries, and of those with text that no other component has a better claim to.
   */
  int size;

  int ownTexts;

  /** The place of the first entry with text whose key ends here, or 0. */
  int first;

  /** The texts of the first and the last such entry. */
  @Nullable String text;

  @Nullable String lastText;

  /** Whether there is more than one such entry. */
  boolean repeated;

  /** Whether any key goes on from here. */
  boolean hasKeys;

  /** Whether any key that goes on from here has text. */
  boolean hasTextBelow;

  /**
   * For an item of a comma-separated list, under a number locale: its text, the comma and the next
   * item, if that begins with a digit.
   */
  @Nullable String withNext;

  private KeyNode(int[] places, int from, int to) {
    this.places = places;
    this.from = from;
    this.to = to;
  }

  /** Returns a node; or only its text, if that is all it has and no issue would name its key. */
  static Object valueOf(KeyScanner key, int[] places, int from, int to) {
    EntryBuffer entries = key.entries;
    int offset = KeyScanner.offset(places[from]);
    int entry = entries.find(offset);
    boolean isPlain =
        to == from + 1
            && offset == entries.keyEnd(entry)
            && entries.hasText(entry)
            && key.style != KeyStyle.ENV
            && (places[from] & KeyScanner.INEXACT) == 0;
    return isPlain ? entries.text(entry) : of(key, places, from, to);
  }

  static KeyNode of(KeyScanner key, int[] places, int from, int to) {
    KeyNode node = new KeyNode(places, from, to);
    for (key.begin(node); key.next(); ) {
      int place = key.take(key.at);
      node.size += key.taken;
      node.ownTexts += key.isShared(place) ? 0 : key.takenTexts;
      if (key.goesOn()) {
        node.hasKeys = true;
        node.hasTextBelow |= key.takenTexts > 0;
      } else if (key.hasText()) {
        node.repeated = node.text != null;
        node.lastText = key.entries.text(key.entry);
        node.text = node.repeated ? node.text : node.lastText;
        node.first = node.repeated ? node.first : place;
      }
    }
    return node;
  }

  /** Returns a node for text that has no entry of its own, but came from a place or from none. */
  static KeyNode ofText(String text, int place, boolean shared) {
    KeyNode node = new KeyNode(BLANK.places, 0, 0);
    node.size = 1;
    node.ownTexts = shared ? 0 : 1;
    node.first = place;
    node.text = text;
    node.lastText = text;
    return node;
  }

  /** Returns text as the reader holds it. */
  static Object orBlank(String text) {
    return Blanks.isBlank(text) ? BLANK : text;
  }

  /** Returns whether there is only blank text, and no key below. */
  boolean isNull() {
    return text == null && !hasKeys;
  }

  /** Returns whether there is only blank text, here and below. */
  boolean isBlank() {
    return text == null && !hasTextBelow;
  }

  /** A node is made again each time that its parent is opened, but from the same places. */
  Object identity() {
    return from < to
        ? IntBuffer.wrap(Arrays.copyOfRange(places, from, to))
        : List.of(first, String.valueOf(text), System.identityHashCode(text));
  }
}
