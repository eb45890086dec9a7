package dev.assay.text;

import dev.assay.engine.KeyTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a record in the environment. One variable may go to several components, so each gets
 * a copy of its places. Only the variables that no component knows are grouped where they are.
 */
final class VariableGroups extends FieldGroups {
  private final KeyTable keys;

  /** For each label, the number of its places, and then those places. */
  private final int[][] copies;

  /** For each label that came, in that order, the index of the first of its keys. */
  private final int[] order;

  private int count;
  private int nextInOrder;

  VariableGroups(TextValueReader in, KeyNode node, KeyTable keys, boolean wholeRest) {
    super(in, node, keys, wholeRest);
    this.keys = keys;
    copies = new int[keys.size() + keys.targets.length][];
    order = new int[keys.targets.length];
    @Nullable String[] lastTexts = new String[copies.length];
    for (int i = node.from; i < node.to; i++) {
      Group best = super.label(node.places[i]);
      if (best.label < NAMED) {
        int place = node.places[i] + best.step;
        String text = key.entries.text(place);
        // Shells often export one setting in both cases, as http_proxy and HTTP_PROXY.
        if (text == null || !text.equals(lastTexts[(int) best.label])) {
          add(best.index, place);
        }
        lastTexts[(int) best.label] = text != null ? text : lastTexts[(int) best.label];
        addShorterMatches(best.index, place);
      }
    }
  }

  /**
   * {@code DB_URL_SUFFIX} matches the component {@code dbUrl} best, but may mean {@code urlSuffix}
   * in a component {@code db}. Only the record of {@code db} can tell, so it gets the entry too.
   */
  private void addShorterMatches(int best, int place) {
    for (int other = 0; other < keys.targets.length; other++) {
      int end = key.matchLoosely(keys.names.get(other));
      if (end >= 0
          && end < EntryBuffer.offset(place)
          && keys.targets[other] != keys.targets[best]) {
        if (--in.sharesLeft <= 0) {
          // No union is involved, but 0.1.0 gave the limit this name.
          in.context.limit("limit.unions", "limit", "unions");
        }
        add(other, (place + EntryBuffer.step(place, end)) | EntryBuffer.INEXACT);
      }
    }
  }

  private void add(int keyIndex, int place) {
    int label = labelOf(keys, keyIndex);
    int[] copy = copies[label];
    if (copy == null) {
      order[count++] = keyIndex;
      copy = new int[4];
    }
    int size = ++copy[0];
    copies[label] = size < copy.length ? copy : Arrays.copyOf(copy, size + size / 8 + 8);
    copies[label][size] = place;
  }

  @Override
  Group label(int place) {
    Group group = keys.restIndex >= 0 ? super.label(place) : new Group();
    group.label = group.label == NAMED ? NAMED : DROPPED;
    return group;
  }

  @Override
  boolean next() {
    Group named = peek();
    int[] copy = nextInOrder < count ? copies[labelOf(keys, order[nextInOrder])] : null;
    if (copy == null || (named != null && named.nameFrom <= EntryBuffer.offset(copy[1]))) {
      return super.next();
    }
    in.pos++;
    name = null;
    index = order[nextInOrder++];
    value = node.child = KeyNode.of(key, copy, 1, 1 + copy[0], false);
    return true;
  }
}
