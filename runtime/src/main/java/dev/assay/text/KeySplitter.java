package dev.assay.text;

import static dev.assay.text.KeyScanner.ALONE;
import static dev.assay.text.KeyScanner.INEXACT;

import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import org.jspecify.annotations.Nullable;

/** Divides a node by the next segment of its keys, as a record, a map or a list needs it. */
final class KeySplitter {
  /** In place of an entry: the text of the list's own key, which commas divide into items. */
  static final int OWN_TEXT = -1;

  /** The segment is no index. No name has this label, because none starts at offset 0. */
  private static final int NO_INDEX = -2;

  final KeyScanner key;
  private final KeyStyle style;
  private final ParseContext context;

  /**
   * How many more times an entry may be given to a second component whose name also matches. In a
   * recursive record, such sharing would grow exponentially.
   */
  private int sharesLeft = 1 << 18;

  private Groups groups;

  /** For each component of the record being divided, 1 + the index of its name that came first. */
  private int[] firstNames = {};

  /** In the environment, the last text under each label of that record. */
  private @Nullable String[] lastTexts = {};

  KeySplitter(EntryBuffer entries, KeyStyle style, ParseContext context) {
    this.style = style;
    this.context = context;
    key = new KeyScanner(entries, style);
    groups = new Groups(entries);
  }

  /** Makes a group for each key of a record. A known key's label is its index. */
  void fields(KeyNode parent, Groups into, KeyTable keys) {
    boolean reportsUnknown = keys.rejectsUnknown || context.warnings != null;
    boolean wantsOthers = keys.restIndex >= 0 || (reportsUnknown && style != KeyStyle.ENV);
    firstNames = new int[keys.size()];
    lastTexts = style == KeyStyle.ENV ? new String[keys.targets.length] : lastTexts;
    // Where a name may span segments, keys that begin alike may belong to different names.
    boolean spans = style == KeyStyle.ENV || keys.names.hasPaths;
    int expected = 0;
    for (begin(parent, into); key.next(); ) {
      if (key.goesOn()) {
        key.flags |= spans ? ALONE : 0;
        int index = spans ? -1 : addExactMatch(keys, expected);
        expected = index + 1;
        if (index < 0 && !addLongestMatch(keys)) {
          addByName(wantsOthers, keys.restIndex >= 0 && keys.restIsScalar);
        }
      }
    }
    groups.end(false);
  }

  private void begin(KeyNode parent, Groups into) {
    key.begin(parent);
    groups = into.begin();
  }

  /** Keys mostly come in the order of the components, so the search starts after the last one. */
  private int addExactMatch(KeyTable keys, int expected) {
    int count = keys.targets.length;
    for (int next = expected; next < expected + count; next++) {
      int index = next < count ? next : next - count;
      int end = key.matchExactly(keys.names.get(index));
      if (end >= 0) {
        groups.add(label(index, keys), key.take(end));
        return index;
      }
    }
    return -1;
  }

  private boolean addLongestMatch(KeyTable keys) {
    int best = -1;
    int bestEnd = -1;
    boolean bestIsLoose = false;
    for (int index = 0; index < keys.targets.length; index++) {
      int end = key.matchExactly(keys.names.get(index));
      boolean loose = end < 0 && style != KeyStyle.FORM;
      end = loose ? key.matchLoosely(keys.names.get(index)) : end;
      if (end > bestEnd || (end == bestEnd && bestIsLoose && !loose)) {
        best = index;
        bestEnd = end;
        bestIsLoose = loose;
      }
    }
    if (best >= 0 && style == KeyStyle.ENV) {
      addVariable(keys, best, bestEnd);
    } else if (best >= 0) {
      groups.add(label(best, keys), key.take(bestEnd) | (bestIsLoose ? INEXACT : 0));
    }
    return best >= 0;
  }

  private void addVariable(KeyTable keys, int best, int bestEnd) {
    int label = label(best, keys);
    String text = bestEnd == key.keyEnd && key.hasText() ? key.entries.text(key.entry) : null;
    // Shells often export one setting in both cases, as http_proxy and HTTP_PROXY.
    if (text == null || !text.equals(lastTexts[label])) {
      groups.add(label, key.take(bestEnd));
    }
    lastTexts[label] = text != null ? text : lastTexts[label];
    // DB_URL_SUFFIX matches the component dbUrl best, but may mean urlSuffix in a component db.
    // Only db's record can tell, so components with shorter matches get the entry too.
    for (int index = 0; index < keys.targets.length; index++) {
      int end = key.matchLoosely(keys.names.get(index));
      if (end >= 0 && end < bestEnd && keys.targets[index] != keys.targets[best]) {
        if (--sharesLeft <= 0) {
          // No union is involved, but 0.1.0 gave the limit this name.
          context.limit("limit.unions", "limit", "unions");
        }
        groups.add(label(index, keys), key.take(end) | INEXACT);
      }
    }
  }

  /** A component's names share one group, which has the index of the first that came. */
  private int label(int index, KeyTable keys) {
    int component = keys.targets[index];
    if (component >= 0 && firstNames[component] == 0) {
      firstNames[component] = index + 1;
    }
    return component >= 0 ? firstNames[component] - 1 : index;
  }

  /** Makes a group for each key of a map. */
  void mapEntries(KeyNode parent, Groups into, boolean scalarValues) {
    for (begin(parent, into); key.next(); ) {
      if (key.goesOn()) {
        addByName(true, scalarValues);
      }
    }
    groups.end(false);
  }

  private void addByName(boolean wanted, boolean wholeRest) {
    int end = wholeRest && !key.bracketed ? key.keyEnd : end();
    if (wanted && end >= 0 && !key.isShared(key.flags)) {
      groups.add(Groups.name(key.from, key.bracketed), key.take(end));
    }
  }

  private int end() {
    int end = key.end();
    if (end < 0) {
      context.syntax("syntax.form_key", null);
    }
    return end;
  }

  /** Returns whether every key with text goes on with an index. */
  boolean isIndexed(KeyNode node) {
    for (key.begin(node); key.next(); ) {
      if (key.goesOn() && key.hasText() && index(end()) == NO_INDEX) {
        return false;
      }
    }
    return true;
  }

  /** Returns the label of the segment as a list's index. One too large for an int is a name. */
  private int index(int end) {
    int digitsEnd = key.bracketed ? end - 1 : end;
    if (digitsEnd <= key.from) {
      return key.bracketed && end >= 0 ? Groups.APPENDED : NO_INDEX;
    }
    long value = 0;
    int significant = key.from;
    for (int at = key.from; at < digitsEnd; at++) {
      int digit = key.entries.bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return NO_INDEX;
      }
      value = Math.min(10 * value + digit, Integer.MAX_VALUE + 1L);
      significant += value == 0 ? 1 : 0;
    }
    return value > Integer.MAX_VALUE ? Groups.name(significant, key.bracketed) : (int) value;
  }

  /** Makes a group for each item, blank ones too; false if the node is not a list. */
  boolean items(KeyNode parent, Groups into) {
    boolean hasIndexedText = false;
    boolean hasOwnText = false;
    int appended = 0;
    for (begin(parent, into); key.next(); ) {
      int end = key.goesOn() ? end() : key.keyEnd;
      int label = key.goesOn() ? index(end) : Groups.APPENDED;
      if (label == NO_INDEX) {
        if (key.hasText() && style != KeyStyle.ENV) {
          return false;
        }
      } else if (key.goesOn() || style == KeyStyle.FORM) {
        key.flags |= label == Groups.APPENDED ? ALONE : 0;
        groups.add(label, key.take(end));
        appended += label == Groups.APPENDED ? 1 : 0;
        hasIndexedText |= label != Groups.APPENDED && key.takenTexts > 0;
      } else if (key.hasText() && !hasOwnText) {
        hasOwnText = true;
        addOwnText(parent, appended);
      }
    }
    if (parent.from == parent.to) {
      addOwnText(parent, 0);
    }
    groups.end(true);
    return parent.text != null
        ? !hasIndexedText
        : style == KeyStyle.FORM || hasIndexedText || appended > 0;
  }

  private void addOwnText(KeyNode parent, int itemsBefore) {
    String text = parent.text;
    if (text != null) {
      long items = itemsBefore + 1L;
      for (int i = 0; style != KeyStyle.FORM && i < text.length(); i++) {
        items += text.charAt(i) == ',' ? 1 : 0;
      }
      EntryBuffer.allows(items, context);
      groups.add(Groups.APPENDED, OWN_TEXT);
    }
  }
}
