package dev.assay.text;

import dev.assay.engine.Frame;
import dev.assay.engine.NameTable;
import dev.assay.scalar.Blanks;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values in an open record, map or list, and how far the reader has come through them. */
final class Children {
  private static final Object[] NONE = {};

  /** The container itself, which is the reader's current value again at its end. */
  @Nullable Object parent;

  /** The value that {@link #next} came to: a {@link KeyNode}, or text that is not blank. */
  Object value = KeyNode.BLANK;

  /** Its label: its index among the record's keys or in the list, unless it has a name. */
  int label = -1;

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

  final @Nullable Groups groups;

  /**
   * In place of groups, the values of a map whose keys are exactly a record's, and their labels.
   */
  private Object[] exactValues = NONE;

  private int[] exactLabels = KeyNode.BLANK.places;

  private int nextExact;

  /** Where the next item begins in a list's own text, or 0 outside that text. */
  private int itemStart;

  Children(@Nullable Groups groups) {
    this.groups = groups;
  }

  /**
   * Resets a frame's children for its next container. Reuse saves a quarter of a form's allocation.
   */
  @SuppressWarnings("ReferenceEquality") // The entries are replaced when they are loaded.
  static Children reused(Frame frame, EntryBuffer entries) {
    Children children =
        frame.state instanceof Children known
                && known.groups != null
                && known.groups.entries == entries
            ? known
            : new Children(new Groups(entries));
    frame.state = children;
    children.label = -1;
    children.missing = 0;
    children.itemStart = 0;
    children.usedBefore = -1;
    children.absent = false;
    return children;
  }

  /**
   * Returns the values of a map whose keys are all exactly a record's, so that none needs to be
   * taken apart; or null for any other map, and for one that may be too large.
   */
  static @Nullable Children ofExact(Map<?, ?> strings, NameTable names, long maxBytes) {
    int size = strings.size();
    if (size > names.size()) {
      return null;
    }
    int[] labels = new int[size];
    Object[] values = new Object[size];
    int count = 0;
    long chars = 0;
    for (Map.Entry<?, ?> entry : strings.entrySet()) {
      if (count == size
          || !(entry.getKey() instanceof String key)
          || !(entry.getValue() instanceof String text)) {
        return null;
      }
      labels[count] = names.find(key);
      if (labels[count] < 0) {
        return null;
      }
      chars += key.length() + text.length();
      values[count++] = KeyNode.orBlank(text);
    }
    Children children = new Children(null);
    children.exactLabels = labels;
    children.exactValues = values;
    return count == size && 3 * chars + size <= maxBytes ? children : null;
  }

  boolean isBlank() {
    return value instanceof KeyNode node && node.isBlank();
  }

  /** Moves to the next value; false at the end. */
  boolean next(TextValueReader in) {
    if (groups != null) {
      return nextGroup(groups, in);
    }
    if (nextExact == exactValues.length) {
      return false;
    }
    label = exactLabels[nextExact];
    value = exactValues[nextExact++];
    return true;
  }

  private boolean nextGroup(Groups group, TextValueReader in) {
    if (itemStart == 0 && !group.next()) {
      return false;
    }
    in.pos++;
    name = group.name;
    if (group.label == Groups.APPENDED) {
      label = (int) Math.min(label + 1L, Integer.MAX_VALUE);
    } else {
      label = name == null ? group.label : Integer.MAX_VALUE;
    }
    value =
        group.cells[group.from] == KeySplitter.OWN_TEXT
            ? nextInText(in)
            : KeyNode.valueOf(in.splitter().key, group.cells, group.from, group.to);
    return true;
  }

  /** Takes an item from the list's own text. In a form, all of that is one item. */
  private Object nextInText(TextValueReader in) {
    KeyNode list = in.nodeOf(parent);
    String text = Objects.requireNonNull(list.text);
    if (in.style == KeyStyle.FORM) {
      return text;
    }
    int end = endOfItem(text, itemStart);
    String trimmed = Blanks.trim(text.substring(itemStart, end));
    boolean shared = in.splitter().key.isShared(list.first);
    KeyNode item = trimmed.isEmpty() ? KeyNode.BLANK : KeyNode.ofText(trimmed, list.first, shared);
    boolean digitFollows = end + 1 < text.length() && Character.isDigit(text.charAt(end + 1));
    if (digitFollows && !item.isNull() && in.context.options.numberLocale().isPresent()) {
      item.withNext = text.substring(itemStart, endOfItem(text, end + 1));
    }
    itemStart = end < text.length() ? end + 1 : 0;
    return item;
  }

  private static int endOfItem(String text, int from) {
    int comma = text.indexOf(',', from);
    return comma < 0 ? text.length() : comma;
  }
}
