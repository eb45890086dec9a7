package dev.assay.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pairs whose keys begin alike. Only its reader knows whether it is a single value, a list or
 * an object. It never changes once it is in hand, so a union can read it again.
 */
final class Group {
  /** Stands for a required key that was not given. */
  static final Group ABSENT = new Group(0, null);

  static final Group BLANK = new Group(0, null);

  final List<Pair> pairs = new ArrayList<>(2);

  /** The slot of its key in a record, or its index in a list. */
  final int slot;

  /** Its key in a map or where a record does not know it; or an index too large for the slot. */
  final @Nullable String name;

  /** The first pair with text whose key ends here. */
  @Nullable Pair first;

  /** The text of the last such pair. */
  @Nullable String last;

  /** Whether there is more than one such pair. */
  boolean repeated;

  /** Whether any key goes on from here. */
  boolean hasKeys;

  /** Whether any key that goes on from here has text. */
  boolean hasTextBelow;

  Group(int slot, @Nullable String name) {
    this.slot = slot;
    this.name = name;
  }

  static Group of(Pair pair, int slot) {
    Group group = new Group(slot, null);
    group.add(pair);
    return group;
  }

  void add(Pair pair) {
    pairs.add(pair);
    if (pair.from != Pair.DONE) {
      hasKeys = true;
      hasTextBelow |= pair.text != null;
    } else if (pair.text != null) {
      repeated = first != null;
      first = repeated ? first : pair;
      last = pair.text;
    }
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
