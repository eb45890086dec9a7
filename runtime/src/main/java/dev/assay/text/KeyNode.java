package dev.assay.text;

import static dev.assay.text.EntryBuffer.HAS_TEXT;
import static dev.assay.text.EntryBuffer.INEXACT;

import dev.assay.scalar.Blanks;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The entries whose keys share a prefix, as a range of places. Only the parser knows whether they
 * are a single value, a list or an object.
 *
 * <p>A child borrows a part of its parent's range, so that depth costs no memory. It moves those
 * places on and may sort them. {@link #rewind} undoes both, so that a union can read a node again.
 */
final class KeyNode {
  static final int[] NO_PLACES = {};

  /** Stands for a required key that was not given. */
  static final KeyNode ABSENT = new KeyNode(NO_PLACES, 0, 0);

  /** Stands for a key that a form left out, where that is allowed but the value is still read. */
  static final KeyNode OMITTED = new KeyNode(NO_PLACES, 0, 0);

  static final KeyNode BLANK = new KeyNode(NO_PLACES, 0, 0);

  /** In place of a step: each place moved by its own, and the buffer remembers from where. */
  static final int UNEVEN = -1;

  final int[] places;
  final int from;
  final int to;

  /** Whether the places are before their keys, so that even an empty key goes on from here. */
  boolean isRoot;

  /** Whether the places may have left the order of the input. */
  boolean shuffled;

  /** The child that was read last, unless its places have been taken back. */
  @Nullable KeyNode child;

  /** How far the places were moved from those of the parent. */
  private int step;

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

  static KeyNode of(KeyScanner key, int[] places, int from, int to, boolean isRoot) {
    KeyNode node = new KeyNode(places, from, to);
    node.isRoot = isRoot;
    node.hasKeys = isRoot;
    node.size = to - from;
    int last = 0;
    for (int i = from; i < to; i++) {
      int place = places[i];
      node.ownTexts += key.style.isShared(place) ? 0 : place & HAS_TEXT;
      if (isRoot || !key.entries.endsKey(place)) {
        node.hasKeys = true;
        node.hasTextBelow |= EntryBuffer.hasText(place);
      } else if (EntryBuffer.hasText(place)) {
        node.first = last == 0 ? place : node.first;
        last = place;
      }
    }
    node.repeated = last != node.first;
    node.text = last == 0 ? null : key.entries.text(node.first);
    node.lastText = node.repeated ? key.entries.text(last) : node.text;
    return node;
  }

  /** Returns a node for text that has no entry of its own, but came from a place or from none. */
  static KeyNode ofText(String text, int place, boolean shared) {
    KeyNode node = new KeyNode(NO_PLACES, 0, 0);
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

  /** Returns a child; or only its text, if that is all it has and no issue would name its key. */
  Object lend(KeyScanner key, int start, int end, int by) {
    int place = places[start] + by;
    boolean isPlain = end == start + 1 && (place & INEXACT) == 0 && key.style != KeyStyle.ENV;
    String only = isPlain ? key.entries.text(place) : null;
    if (only != null) {
      return only;
    }
    for (int i = start; by != UNEVEN && i < end; i++) {
      places[i] += by;
    }
    child = of(key, places, start, end, false);
    child.step = by;
    return child;
  }

  /** Moves the places that the last child borrowed back to where they were. */
  void takeBack(EntryBuffer entries) {
    KeyNode lent = child;
    if (lent != null) {
      child = null;
      lent.takeBack(entries);
      shuffled |= lent.shuffled;
      for (int i = lent.from; lent.places == places && i < lent.to; i++) {
        places[i] = lent.step == UNEVEN ? entries.recall(places[i]) : places[i] - lent.step;
      }
    }
  }

  /** Puts the places as they were when the node was made. */
  void rewind(EntryBuffer entries) {
    takeBack(entries);
    if (shuffled) {
      shuffled = false;
      Quicksort.sort(places, from, to);
    }
  }

  /**
   * A node is made again each time that its parent is opened, but from the same places. A hash of
   * 64 bits stands for them, with a random seed so that input cannot make two nodes collide.
   */
  Object identity(EntryBuffer entries, long seed) {
    if (from == to) {
      return List.of(first, String.valueOf(text), System.identityHashCode(text));
    }
    rewind(entries);
    long hash = seed;
    for (int i = from; i < to; i++) {
      hash = new SplittableRandom(hash ^ places[i]).nextLong();
    }
    return hash;
  }
}
