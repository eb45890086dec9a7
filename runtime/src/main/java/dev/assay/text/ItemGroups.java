package dev.assay.text;

import dev.assay.scalar.Blanks;

/**
 * The items of a list, blank ones too. They have indexes, which are their labels; or they are
 * appended by {@code []}, by a form's repeated key, or by commas in the list's own text.
 */
final class ItemGroups extends Groups {
  private boolean hasIndexedText;
  private boolean hasNamedText;
  private long appended;
  private boolean counted;

  /** Where the next item begins in the list's own text, or -1 outside that text. */
  private int itemStart = -1;

  ItemGroups(TextValueReader in, KeyNode node, boolean tuple) {
    super(in, node, false, true);
    this.tuple = tuple;
  }

  /** Returns whether every key with text goes on with an index. */
  boolean isIndexed() {
    for (int i = node.from; i < node.to; i++) {
      int place = node.places[i];
      if (EntryBuffer.hasText(place)
          && key.moveTo(node, place)
          && indexed(place).label == DROPPED) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean arrange() {
    if (node.from == node.to && node.text != null) {
      countItems(node.text);
      itemStart = 0;
    }
    super.arrange();
    boolean hasItems = key.style == KeyStyle.FORM || hasIndexedText || appended > 0;
    return !hasNamedText && (node.text != null ? !hasIndexedText : hasItems);
  }

  @Override
  Group label(int place) {
    boolean goesOn = !hasNamedText && key.moveTo(node, place);
    Group group = goesOn ? indexed(place) : new Group();
    if (goesOn && EntryBuffer.hasText(place)) {
      hasIndexedText |= group.label <= NAMED;
      hasNamedText |= group.label == DROPPED && key.style != KeyStyle.ENV;
    } else if (!goesOn && !hasNamedText && (key.style == KeyStyle.FORM || place == node.first)) {
      group.label = APPENDED;
      if (key.style != KeyStyle.FORM && node.text != null && !counted) {
        countItems(node.text);
      }
    }
    appended += group.label == APPENDED ? 1 : 0;
    return group;
  }

  /** An index that is too large for an int is a name, without its leading zeros. */
  private Group indexed(int place) {
    Group group = new Group();
    byte[] bytes = key.entries.bytes;
    long number = 0;
    int at = key.from;
    for (group.nameFrom = at; bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      number = Math.min(10 * number + bytes[at] - '0', NAMED);
      group.nameFrom += number == 0 ? 1 : 0;
    }
    int end = key.endAfter(at);
    if (end >= 0) {
      group.label = at > key.from ? number : key.bracketed ? APPENDED : DROPPED;
    }
    group.index = (int) Math.min(number, Integer.MAX_VALUE);
    group.nameTo = at;
    group.step = EntryBuffer.step(place, end >= 0 ? end : key.end(false));
    return group;
  }

  private void countItems(String text) {
    long items = appended + 1;
    for (int end = endOfItem(text, 0); end < text.length(); end = endOfItem(text, end + 1)) {
      items++;
    }
    counted = TextSource.allows(items, in.context);
  }

  @Override
  boolean next() {
    String text = node.text;
    if (itemStart >= 0) {
      in.pos++;
      index += index < Integer.MAX_VALUE ? 1 : 0;
    } else {
      Group group = counted ? peek() : null;
      itemStart = group != null && node.places[group.from] == node.first ? 0 : -1;
      if (!super.next()) {
        return false;
      }
    }
    value = itemStart >= 0 && text != null ? nextInText(text) : value;
    return true;
  }

  private Object nextInText(String text) {
    int start = itemStart;
    int end = endOfItem(text, start);
    itemStart = end < text.length() ? end + 1 : -1;
    String trimmed = key.style == KeyStyle.FORM ? text : Blanks.trim(text.substring(start, end));
    if (trimmed.isEmpty()) {
      return KeyNode.BLANK;
    }
    KeyNode item = KeyNode.ofText(trimmed, node.first, key.style.isShared(node.first));
    boolean digitFollows = end + 1 < text.length() && Character.isDigit(text.charAt(end + 1));
    if (digitFollows && in.context.options.numberLocale().isPresent()) {
      item.withNext = text.substring(start, endOfItem(text, end + 1));
    }
    return item;
  }

  /** In a form, all of the text is one item. */
  private int endOfItem(String text, int from) {
    int comma = key.style == KeyStyle.FORM ? -1 : text.indexOf(',', from);
    return comma < 0 ? text.length() : comma;
  }
}
