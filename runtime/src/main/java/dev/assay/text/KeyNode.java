package dev.assay.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree that flat keys spell: the entries whose keys share a prefix. Only the parser
 * knows whether it is a single value, a list or an object. It never changes once it has been read,
 * so a union can read it again.
 */
final class KeyNode {
  /** Stands for a required key that was not given. */
  static final KeyNode ABSENT = new KeyNode(0, null);

  static final KeyNode BLANK = new KeyNode(0, null);

  final List<FlatEntry> entries = new ArrayList<>(2);

  /** Its index among the keys of a record, or in a list. */
  final int index;

  /** Its key in a map or where a record does not know it; or an index too large for an int. */
  final @Nullable String name;

  /** The first entry with text whose key ends here. */
  @Nullable FlatEntry first;

  /** The text of the last such entry. */
  @Nullable String last;

  /** Whether there is more than one such entry. */
  boolean repeated;

  /** Whether any key goes on from here. */
  boolean hasKeys;

  /** Whether any key that goes on from here has text. */
  boolean hasTextBelow;

  KeyNode(int index, @Nullable String name) {
    this.index = index;
    this.name = name;
  }

  static KeyNode of(FlatEntry entry, int index) {
    KeyNode node = new KeyNode(index, null);
    node.add(entry);
    return node;
  }

  void add(FlatEntry entry) {
    entries.add(entry);
    if (entry.from != FlatEntry.DONE) {
      hasKeys = true;
      hasTextBelow |= entry.text != null;
    } else if (entry.text != null) {
      repeated = first != null;
      first = repeated ? first : entry;
      last = entry.text;
    }
  }

  /**
   * Compares strings by identity: a node is created again each time that its parent is opened, but
   * always from the same string instances.
   */
  @Override
  @SuppressWarnings({"ReferenceEquality", "StringEquality"})
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof KeyNode that) || entries.size() != that.entries.size()) {
      return false;
    }
    for (int i = 0; i < entries.size(); i++) {
      FlatEntry a = entries.get(i);
      FlatEntry b = that.entries.get(i);
      if (a.key != b.key || a.text != b.text || a.from != b.from || a.shared != b.shared) {
        return false;
      }
    }
    return this == that || !entries.isEmpty();
  }

  @Override
  public int hashCode() {
    FlatEntry head = entries.isEmpty() ? null : entries.get(0);
    return head == null
        ? 0
        : System.identityHashCode(head.key) + System.identityHashCode(head.text) + head.from;
  }

  /** Returns whether there is only blank text, and no key below. */
  boolean isNull() {
    return first == null && !hasKeys;
  }

  /** Returns whether there is only blank text, here and below. */
  boolean isBlank() {
    return first == null && !hasTextBelow;
  }
}
