package dev.assay.text;

import dev.assay.engine.KeyTable;
import org.jspecify.annotations.Nullable;

/** The keys of a record or a map. A known key's label is its component, and others are named. */
class FieldGroups extends Groups {
  /** Null for a map. */
  private final @Nullable KeyTable keys;

  /** Whether a name is all that is left of its key, dots included. */
  private final boolean wholeRest;

  /** Keys mostly come in the order of the components, so a search starts after the last match. */
  private int expected;

  FieldGroups(TextValueReader in, KeyNode node, @Nullable KeyTable keys, boolean wholeRest) {
    super(in, node, keys != null && keys.names.hasPaths, false);
    this.keys = keys;
    this.wholeRest = wholeRest;
  }

  @Override
  Group label(int place) {
    Group group = new Group();
    if (key.moveTo(node, place) && (keys == null || !matches(keys, place, group))) {
      int end = key.end(wholeRest);
      group.label = end >= 0 && wantsNames() && !key.style.isShared(place) ? NAMED : DROPPED;
      group.step = EntryBuffer.step(place, end);
      group.nameFrom = key.from;
      group.nameTo = key.bracketed ? end - 1 : end;
    }
    return group;
  }

  private boolean wantsNames() {
    return keys == null
        || keys.restIndex >= 0
        || (key.style != KeyStyle.ENV && (keys.rejectsUnknown || in.context.warnings != null));
  }

  /** Among names of one segment, an exact match makes the slower search for others needless. */
  private boolean matches(KeyTable keys, int place, Group group) {
    boolean loosely = key.style != KeyStyle.FORM;
    return (loosely && !spans && findName(keys, place, group, false))
        || findName(keys, place, group, loosely);
  }

  /** The longest name wins; then an exact one, and then the first. */
  private boolean findName(KeyTable keys, int place, Group group, boolean loosely) {
    int count = keys.targets.length;
    int bestEnd = -1;
    boolean bestIsLoose = true;
    for (int i = expected; i < expected + count && (spans || bestIsLoose); i++) {
      int index = i < count ? i : i - count;
      int end = key.matchExactly(keys.names.get(index));
      boolean loose = end < 0;
      end = loose && loosely ? key.matchLoosely(keys.names.get(index)) : end;
      boolean winsTie = loose == bestIsLoose ? index < group.index : !loose;
      if (end > bestEnd || (end == bestEnd && winsTie)) {
        group.index = index;
        bestEnd = end;
        bestIsLoose = loose;
      }
    }
    if (bestEnd >= 0) {
      expected = group.index + 1;
      group.label = labelOf(keys, group.index);
      group.step = EntryBuffer.step(place, bestEnd);
      group.step += bestIsLoose && key.style == KeyStyle.DOTTED ? ~place & EntryBuffer.INEXACT : 0;
    }
    return bestEnd >= 0;
  }

  /** A component's names share one label. */
  static int labelOf(KeyTable keys, int index) {
    return keys.targets[index] >= 0 ? keys.targets[index] : keys.size() + index;
  }
}
