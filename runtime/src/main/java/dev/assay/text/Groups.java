package dev.assay.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Divides a node into children: the groups of places whose next segments have the same label. It
 * sorts the places where they are, and keeps no labels of a large node. Names are not hashed, so
 * input cannot make them collide.
 */
abstract class Groups extends Children {
  /** Any lower label is a number. Groups with this one are told apart by their names. */
  static final long NAMED = 1L << 31;

  /** The label of a list's item that has no index. Each such place is a group of its own. */
  static final long APPENDED = NAMED + 1;

  /** The label of the places that belong to no child. */
  static final long DROPPED = NAMED + 2;

  /** Keeping the groups of a node of this size makes the order benchmark's form 14% faster. */
  private static final int SMALL = 4096;

  /** A range of the node's places. The index and the name are those of its first segment. */
  static final class Group {
    long label = DROPPED;
    int index;
    int nameFrom;
    int nameTo;

    /** What moves each place past its segment, or {@link KeyNode#UNEVEN}. */
    int step;

    int from;
    int to;
    @Nullable Group next;
  }

  final TextValueReader in;
  final KeyScanner key;
  final KeyNode node;

  /** Whether a name may span segments, so that keys which begin alike may have different labels. */
  final boolean spans;

  /** Whether the groups come in the order of their labels, and not in that of the input. */
  private final boolean byLabel;

  private @Nullable Group upcoming;

  /** Where each group begins, if they do not come in the order of the places. */
  private int[] starts = KeyNode.NO_PLACES;

  private int nextStart;

  Groups(TextValueReader in, KeyNode node, boolean namesHavePaths, boolean byLabel) {
    this.byLabel = byLabel;
    this.in = in;
    this.node = node;
    key = in.scanner();
    spans = namesHavePaths || key.style == KeyStyle.ENV;
    node.rewind(key.entries);
  }

  /** Returns a group with the label of a place, and no range yet. */
  abstract Group label(int place);

  /** Makes each group one range; false if the node turns out to be of another kind. */
  boolean arrange() {
    boolean ascending = true;
    // Small numbers, as a record's labels are, may come in any order as long as none comes back.
    boolean distinct = !byLabel;
    long seen = 0;
    upcoming = runAt(node.from);
    for (Group group = upcoming, next; group != null; group = next) {
      next = extend(group);
      group.next = node.size <= SMALL ? next : null;
      ascending &= next == null || compare(group, next) <= 0;
      long bit = group.label < Long.SIZE ? 1L << group.label : 0;
      distinct &= group.label == DROPPED || (bit & ~seen) != 0;
      seen |= bit;
    }
    if (!ascending && !distinct) {
      node.shuffled = true;
      Quicksort.sort(node.places, node.from, node.to, this::label, this::compare);
      starts = byLabel ? starts : startsInOrderOfInput();
      upcoming = runAt(byLabel ? node.from : starts[nextStart++]);
    }
    return true;
  }

  private int[] startsInOrderOfInput() {
    int count = 0;
    for (Group group = runAt(node.from); group != null; group = extend(group)) {
      count++;
    }
    int[] all = new int[count];
    count = 0;
    for (Group group = runAt(node.from); group != null; group = extend(group)) {
      all[count++] = group.from;
    }
    Quicksort.sort(all, 0, count, start -> node.places[start], Integer::compare);
    return all;
  }

  /** Labels the place at an index, together with those after it whose keys go on alike. */
  private @Nullable Group runAt(int from) {
    if (from == node.to) {
      return null;
    }
    int[] places = node.places;
    Group run = label(places[from]);
    run.from = from;
    run.to = from + 1;
    if (run.label <= NAMED && !spans && !key.entries.endsKey(places[from] + run.step)) {
      while (run.to < node.to && key.goOnAlike(places[from], places[run.to], run.step)) {
        run.to++;
      }
    }
    return run;
  }

  /** Joins the following runs with its label to a group, and returns the first other run. */
  private @Nullable Group extend(Group group) {
    Group run = runAt(group.to);
    for (; run != null && run.label != APPENDED && compare(group, run) == 0; run = runAt(run.to)) {
      group.to = run.to;
      group.step = group.step == run.step ? run.step : KeyNode.UNEVEN;
    }
    return run;
  }

  /** Returns the group that {@link #next} will come to. */
  final @Nullable Group peek() {
    node.takeBack(key.entries);
    while (upcoming != null && upcoming.label == DROPPED) {
      pass(upcoming);
    }
    return upcoming;
  }

  private void pass(Group group) {
    upcoming = group.next != null ? group.next : extend(group);
    if (starts.length > 0) {
      upcoming = nextStart < starts.length ? runAt(starts[nextStart++]) : null;
    }
  }

  @Override
  boolean next() {
    Group group = peek();
    if (group == null) {
      return false;
    }
    pass(group);
    in.pos++;
    index = group.label == APPENDED ? (int) Math.min(index + 1L, NAMED - 1) : group.index;
    name = group.label == NAMED ? key.entries.string(group.nameFrom, group.nameTo) : null;
    for (int i = group.from; group.step == KeyNode.UNEVEN && i < group.to; i++) {
      key.entries.remember(node.places[i]);
      node.places[i] += label(node.places[i]).step;
    }
    value = node.lend(key, group.from, group.to, group.step);
    return true;
  }

  /** Shorter names are less, as with numerals. */
  private int compare(Group a, Group b) {
    if (a.label != NAMED || b.label != NAMED) {
      return Long.compare(a.label, b.label);
    }
    int longer = (a.nameTo - a.nameFrom) - (b.nameTo - b.nameFrom);
    byte[] bytes = key.entries.bytes;
    return longer != 0
        ? longer
        : Arrays.compare(bytes, a.nameFrom, a.nameTo, bytes, b.nameFrom, b.nameTo);
  }
}
