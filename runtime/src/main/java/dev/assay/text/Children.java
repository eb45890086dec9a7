package dev.assay.text;

import org.jspecify.annotations.Nullable;

/** The values in an open record, map or list, and how far the reader has come through them. */
abstract class Children {
  /** The container itself, which is the reader's current value again at its end. */
  @Nullable Object parent;

  /** The value that {@link #next} came to: a {@link KeyNode}, or text that is not blank. */
  Object value = KeyNode.BLANK;

  /** Its index among the record's keys or in the list, unless it has a name. */
  int index = -1;

  /** Its key in a map or where a record does not know it; or an index too large for an int. */
  @Nullable String name;

  /** Whether blank items keep their places. */
  boolean tuple;

  /** The next component to check for a missing key, after the given keys have been read. */
  int missing;

  /** The reader's {@code valuesUsed} before an optional key was read, or -1 after any other key. */
  int usedBefore = -1;

  /** Whether the current value stands for a required key that was not given. */
  boolean absent;

  /** Moves to the next value; false at the end. */
  abstract boolean next();

  final boolean isBlank() {
    return value instanceof KeyNode node && node.isBlank();
  }
}
