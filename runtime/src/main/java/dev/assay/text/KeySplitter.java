package dev.assay.text;

import dev.assay.engine.KeyTable;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.Blanks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Divides a node by the next segment of its keys, as a record, a map or a list needs it. */
final class KeySplitter {
  private final KeyStyle style;
  private final ParseContext context;

  /**
   * How many more times an entry may be given to a second component whose name also matches. In a
   * recursive record, such sharing would grow exponentially.
   */
  private int sharesLeft = 1 << 18;

  KeySplitter(KeyStyle style, ParseContext context) {
    this.style = style;
    this.context = context;
  }

  /** Returns a node for each key of a record, in the order of the input. */
  List<KeyNode> fields(KeyNode parent, KeyTable keys) {
    List<KeyNode> nodes = new ArrayList<>();
    @Nullable KeyNode[] known = new KeyNode[keys.targets.length];
    Map<String, KeyNode> others = new HashMap<>();
    boolean reportsUnknown = keys.rejectsUnknown || context.warnings != null;
    boolean wantsOthers = keys.restIndex >= 0 || (reportsUnknown && style != KeyStyle.ENV);
    for (FlatEntry entry : parent.entries) {
      if (entry.from != FlatEntry.DONE && !addToKnown(entry, keys, known, nodes)) {
        if (wantsOthers) {
          addByName(entry, keys.restIndex >= 0 && keys.restIsScalar, others, nodes);
        } else if (KeySyntax.isBracketed(entry, style)) {
          end(entry);
        }
      }
    }
    return nodes;
  }

  private boolean addToKnown(
      FlatEntry entry, KeyTable keys, @Nullable KeyNode[] known, List<KeyNode> all) {
    int best = -1;
    int bestEnd = -1;
    boolean looseMatch = false;
    for (int index = 0; index < known.length; index++) {
      String name = keys.names.get(index);
      int end = KeySyntax.match(entry, name, true, style);
      boolean loose = end < 0 && style != KeyStyle.FORM;
      end = loose ? KeySyntax.match(entry, name, false, style) : end;
      if (end > bestEnd || (end == bestEnd && looseMatch && !loose)) {
        best = index;
        bestEnd = end;
        looseMatch = loose;
      }
    }
    if (best < 0) {
      return false;
    }
    int next = KeySyntax.after(entry.key, bestEnd, style);
    KeyNode chosen = nodeFor(best, keys, known, all);
    // Shells often export one setting in both cases, as http_proxy and HTTP_PROXY.
    if (style != KeyStyle.ENV
        || next != FlatEntry.DONE
        || chosen.last == null
        || !chosen.last.equals(entry.text)) {
      chosen.add(
          new FlatEntry(entry.key, entry.text, next, entry.looseMatch || looseMatch, entry.shared));
    }
    // DB_URL_SUFFIX matches the component dbUrl best, but may mean urlSuffix in a component db.
    // Only db's record can tell, so components with shorter matches get the entry too.
    for (int index = 0; style == KeyStyle.ENV && index < known.length; index++) {
      int end = KeySyntax.match(entry, keys.names.get(index), false, style);
      if (end >= 0 && end < bestEnd && keys.targets[index] != keys.targets[best]) {
        if (--sharesLeft <= 0) {
          context.limit("limit.unions", "limit", "unions");
        }
        nodeFor(index, keys, known, all)
            .add(
                new FlatEntry(
                    entry.key, entry.text, KeySyntax.after(entry.key, end, style), true, true));
      }
    }
    return true;
  }

  /** A component's names share one node, which has the index of the first that came. */
  private static KeyNode nodeFor(
      int index, KeyTable keys, @Nullable KeyNode[] known, List<KeyNode> all) {
    KeyNode node = known[index];
    if (node == null) {
      node = new KeyNode(index, null);
      all.add(node);
      for (int other = 0; other < known.length; other++) {
        if (other == index
            || (keys.targets[index] >= 0 && keys.targets[other] == keys.targets[index])) {
          known[other] = node;
        }
      }
    }
    return node;
  }

  /** Returns a node for each key of a map, in the order of the input. */
  List<KeyNode> mapEntries(KeyNode parent, boolean scalarValues) {
    List<KeyNode> nodes = new ArrayList<>();
    Map<String, KeyNode> named = new HashMap<>();
    for (FlatEntry entry : parent.entries) {
      if (entry.from != FlatEntry.DONE) {
        addByName(entry, scalarValues, named, nodes);
      }
    }
    return nodes;
  }

  private void addByName(
      FlatEntry entry, boolean wholeRest, Map<String, KeyNode> named, List<KeyNode> all) {
    int end = wholeRest && !KeySyntax.isBracketed(entry, style) ? entry.key.length() : end(entry);
    if (end >= 0 && !entry.shared) {
      String name = KeySyntax.segment(entry, end, style);
      KeyNode node = named.get(name);
      if (node == null) {
        node = new KeyNode(SourceReader.UNKNOWN, name);
        named.put(name, node);
        all.add(node);
      }
      node.add(entry.at(KeySyntax.after(entry.key, end, style)));
    }
  }

  private int end(FlatEntry entry) {
    int end = KeySyntax.end(entry, style);
    if (end < 0) {
      context.syntax("syntax.form_key", null);
    }
    return end;
  }

  /** Returns whether every key with text goes on with an index. */
  boolean isIndexed(KeyNode node) {
    for (FlatEntry entry : node.entries) {
      if (entry.from != FlatEntry.DONE && entry.text != null && index(entry) == null) {
        return false;
      }
    }
    return true;
  }

  /** Returns the digits of the next segment, none for {@code []}, or null if it is a name. */
  private @Nullable String index(FlatEntry entry) {
    int end = end(entry);
    String segment = end > entry.from ? KeySyntax.segment(entry, end, style) : null;
    return segment != null && KeySyntax.isIndex(segment) ? segment : null;
  }

  /** Returns a node for each item, blank ones too, or null if the node is not a list. */
  @Nullable List<KeyNode> items(KeyNode parent) {
    Map<String, KeyNode> indexed = new TreeMap<>();
    List<FlatEntry> appended = new ArrayList<>();
    boolean hasIndexedText = false;
    for (FlatEntry entry : parent.entries) {
      String digits = entry.from == FlatEntry.DONE ? "" : index(entry);
      if (digits == null) {
        if (entry.text != null && style != KeyStyle.ENV) {
          return null;
        }
      } else if (entry.from == FlatEntry.DONE) {
        addOwn(entry, parent, appended);
      } else {
        FlatEntry item = entry.at(KeySyntax.after(entry.key, end(entry), style));
        if (digits.isEmpty()) {
          appended.add(item);
        } else {
          hasIndexedText |= entry.text != null;
          nodeAt(digits, indexed).add(item);
        }
      }
    }
    boolean absent = style != KeyStyle.FORM && !hasIndexedText && appended.isEmpty();
    if (absent || (hasIndexedText && parent.first != null)) {
      return null;
    }
    List<KeyNode> items = new ArrayList<>(indexed.values());
    long next = items.isEmpty() ? 0 : items.get(items.size() - 1).index + 1L;
    for (FlatEntry entry : appended) {
      items.add(KeyNode.of(entry, (int) Math.min(next++, Integer.MAX_VALUE)));
    }
    return items;
  }

  /**
   * Adds the text under the list's own key. In a form it is one item; other sources split it at
   * commas.
   */
  private void addOwn(FlatEntry entry, KeyNode parent, List<FlatEntry> items) {
    String text = entry.text;
    if (style == KeyStyle.FORM) {
      items.add(entry);
    } else if (text != null && entry.equals(parent.first)) {
      for (int from = 0, comma;
          from <= text.length() && FlatEntry.hasRoom(items, context);
          from = comma + 1) {
        comma = text.indexOf(',', from);
        comma = comma < 0 ? text.length() : comma;
        String item = Blanks.trim(text.substring(from, comma));
        FlatEntry cut =
            new FlatEntry(entry.key, item, FlatEntry.DONE, entry.looseMatch, entry.shared);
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

  private static KeyNode nodeAt(String index, Map<String, KeyNode> indexed) {
    int zeros = 0;
    while (zeros < index.length() - 1 && index.charAt(zeros) == '0') {
      zeros++;
    }
    String digits = index.substring(zeros);
    // With its length in front, a number of any size sorts as text.
    String rank = "" + (char) (digits.length() >>> 16) + (char) digits.length() + digits;
    KeyNode node = indexed.get(rank);
    if (node == null) {
      long value = digits.length() > 10 ? Long.MAX_VALUE : Long.parseLong(digits);
      node =
          new KeyNode(
              (int) Math.min(value, Integer.MAX_VALUE), value > Integer.MAX_VALUE ? digits : null);
      indexed.put(rank, node);
    }
    return node;
  }
}
