package dev.assay.text;

import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Walker;
import dev.assay.scalar.Blanks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Divides a group by the next segment of its keys, as a record, a map or a list needs it. */
final class Splitter {
  private final KeyStyle style;
  private final ParseContext context;

  /** How many more pairs siblings may share, which in a recursive record could grow manifold. */
  private int sharesLeft = 1 << 18;

  Splitter(KeyStyle style, ParseContext context) {
    this.style = style;
    this.context = context;
  }

  /** Returns a group for each key of a record, in the order of the input. */
  List<Group> fields(Group parent, KeyTable keys) {
    List<Group> groups = new ArrayList<>();
    @Nullable Group[] known = new Group[keys.targets.length];
    Map<String, Group> others = new HashMap<>();
    boolean wantsOthers = keys.restIndex >= 0 || (keys.rejectsUnknown && style != KeyStyle.ENV);
    for (Pair pair : parent.pairs) {
      if (pair.from != Pair.DONE && !addToKnown(pair, keys, known, groups)) {
        if (wantsOthers) {
          addByName(pair, keys.restIndex >= 0 && keys.restIsScalar, others, groups);
        } else if (KeySyntax.isBracketed(pair, style)) {
          end(pair);
        }
      }
    }
    return groups;
  }

  private boolean addToKnown(Pair pair, KeyTable keys, @Nullable Group[] known, List<Group> all) {
    int best = -1;
    int bestEnd = -1;
    boolean respelt = false;
    for (int slot = 0; slot < known.length; slot++) {
      String name = keys.names.get(slot);
      int end = KeySyntax.match(pair, name, true, style);
      boolean loose = end < 0 && style != KeyStyle.FORM;
      end = loose ? KeySyntax.match(pair, name, false, style) : end;
      if (end > bestEnd || (end == bestEnd && respelt && !loose)) {
        best = slot;
        bestEnd = end;
        respelt = loose;
      }
    }
    if (best < 0) {
      return false;
    }
    int next = KeySyntax.after(pair.key, bestEnd, style);
    Group chosen = groupOf(best, keys, known, all);
    // Shells often export one setting in both cases, as http_proxy and HTTP_PROXY.
    if (style != KeyStyle.ENV
        || next != Pair.DONE
        || chosen.last == null
        || !chosen.last.equals(pair.text)) {
      chosen.add(new Pair(pair.key, pair.text, next, pair.respelt || respelt, pair.shared));
    }
    // DB_URL_SUFFIX begins with dbUrl, but only the record db can tell whether it is its own.
    for (int slot = 0; style == KeyStyle.ENV && slot < known.length; slot++) {
      int end = KeySyntax.match(pair, keys.names.get(slot), false, style);
      if (end >= 0 && end < bestEnd && keys.targets[slot] != keys.targets[best]) {
        if (--sharesLeft == 0) {
          context.limit("limit.unions", "limit", "unions");
        }
        groupOf(slot, keys, known, all)
            .add(new Pair(pair.key, pair.text, KeySyntax.after(pair.key, end, style), true, true));
      }
    }
    return true;
  }

  /** A component's names share one group, which has the slot of the first that came. */
  private static Group groupOf(int slot, KeyTable keys, @Nullable Group[] known, List<Group> all) {
    Group group = known[slot];
    if (group == null) {
      group = new Group(slot, null);
      all.add(group);
      for (int other = 0; other < known.length; other++) {
        if (other == slot
            || (keys.targets[slot] >= 0 && keys.targets[other] == keys.targets[slot])) {
          known[other] = group;
        }
      }
    }
    return group;
  }

  /** Returns a group for each key of a map, in the order of the input. */
  List<Group> entries(Group parent, boolean scalarValues) {
    List<Group> groups = new ArrayList<>();
    Map<String, Group> named = new HashMap<>();
    for (Pair pair : parent.pairs) {
      if (pair.from != Pair.DONE) {
        addByName(pair, scalarValues, named, groups);
      }
    }
    return groups;
  }

  private void addByName(Pair pair, boolean wholeRest, Map<String, Group> named, List<Group> all) {
    int end = wholeRest && !KeySyntax.isBracketed(pair, style) ? pair.key.length() : end(pair);
    if (end >= 0 && !pair.shared) {
      String name = KeySyntax.segment(pair, end, style);
      Group group = named.get(name);
      if (group == null) {
        group = new Group(Walker.UNKNOWN, name);
        named.put(name, group);
        all.add(group);
      }
      group.add(pair.at(KeySyntax.after(pair.key, end, style)));
    }
  }

  private int end(Pair pair) {
    int end = KeySyntax.end(pair, style);
    if (end < 0) {
      context.syntax("syntax.form_key", null);
    }
    return end;
  }

  /** Returns whether every key with text goes on with an index. */
  boolean isIndexed(Group group) {
    for (Pair pair : group.pairs) {
      if (pair.from != Pair.DONE && pair.text != null && index(pair) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the digits of the next segment, none for {@code []}, or null if it is a name. */
  private @Nullable String index(Pair pair) {
    int end = end(pair);
    String segment = end > pair.from ? KeySyntax.segment(pair, end, style) : null;
    return segment != null && KeySyntax.isIndex(segment) ? segment : null;
  }

  /** Returns a group for each item, blank ones too, or null if the group is not a list. */
  @Nullable List<Group> items(Group parent) {
    Map<String, Group> indexed = new TreeMap<>();
    List<Pair> appended = new ArrayList<>();
    boolean hasIndexedText = false;
    for (Pair pair : parent.pairs) {
      String index = pair.from == Pair.DONE ? "" : index(pair);
      if (index == null) {
        if (pair.text != null && style != KeyStyle.ENV) {
          return null;
        }
      } else if (pair.from == Pair.DONE) {
        addOwn(pair, parent, appended);
      } else {
        Pair item = pair.at(KeySyntax.after(pair.key, end(pair), style));
        if (index.isEmpty()) {
          appended.add(item);
        } else {
          hasIndexedText |= pair.text != null;
          groupAt(index, indexed).add(item);
        }
      }
    }
    boolean absent = style != KeyStyle.FORM && !hasIndexedText && appended.isEmpty();
    if (absent || (hasIndexedText && parent.first != null)) {
      return null;
    }
    List<Group> items = new ArrayList<>(indexed.values());
    long next = items.isEmpty() ? 0 : items.get(items.size() - 1).slot + 1L;
    for (Pair pair : appended) {
      items.add(Group.of(pair, (int) Math.min(next++, Integer.MAX_VALUE)));
    }
    return items;
  }

  private void addOwn(Pair pair, Group parent, List<Pair> items) {
    String text = pair.text;
    if (style == KeyStyle.FORM) {
      items.add(pair);
    } else if (text != null && pair.equals(parent.first)) {
      for (int from = 0, comma;
          from <= text.length() && Pair.hasRoom(items, context);
          from = comma + 1) {
        comma = text.indexOf(',', from);
        comma = comma < 0 ? text.length() : comma;
        String item = Blanks.trim(text.substring(from, comma));
        Pair cut = new Pair(pair.key, item, Pair.DONE, pair.respelt, pair.shared);
        boolean digitFollows =
            comma + 1 < text.length() && Character.isDigit(text.charAt(comma + 1));
        if (digitFollows && context.options.numberLocale().isPresent()) {
          int next = text.indexOf(',', comma + 1);
          cut.withNext = text.substring(from, next < 0 ? text.length() : next);
        }
        items.add(cut);
      }
    }
  }

  private static Group groupAt(String index, Map<String, Group> indexed) {
    int zeros = 0;
    while (zeros < index.length() - 1 && index.charAt(zeros) == '0') {
      zeros++;
    }
    String digits = index.substring(zeros);
    // With its length in front, a number of any size sorts as text.
    String rank = "" + (char) (digits.length() >>> 16) + (char) digits.length() + digits;
    Group group = indexed.get(rank);
    if (group == null) {
      long value = digits.length() > 10 ? Long.MAX_VALUE : Long.parseLong(digits);
      group =
          new Group(
              (int) Math.min(value, Integer.MAX_VALUE), value > Integer.MAX_VALUE ? digits : null);
      indexed.put(rank, group);
    }
    return group;
  }
}
