package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.Frame;
import dev.assay.engine.KeyTable;
import dev.assay.engine.Structure;
import dev.assay.spi.Cursor;
import dev.assay.spi.Fields;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Steps through an array as a record. */
public final class TupleFields extends Frame implements Fields {
  private final ParseCursor cursor;
  private final KeyTable keys;
  private final int length;
  private final int required;
  private final int startMark;
  private final BitSet invalid = new BitSet();
  private int size;

  /**
   * Whether a form numbered the items other than 0, 1, 2. A short tuple then has no clear order.
   */
  private boolean hasGaps;

  private TupleFields(ParseCursor cursor, KeyTable keys) {
    super(cursor.context);
    this.cursor = cursor;
    this.keys = keys;
    length = keys.size();
    required = keys.requiredItems();
    startMark = context.count();
  }

  static @Nullable Fields open(ParseCursor cursor, KeyTable keys) {
    TupleFields frame = new TupleFields(cursor, keys);
    if (cursor.source.openArray(frame, true)) {
      return cursor.entered(frame);
    }
    return cursor.switchToJson(Structure.ARRAY) ? open(cursor, keys) : null;
  }

  @Override
  public boolean next() {
    if (size > 0) {
      invalid.set(size - 1, !context.at(position));
    }
    while (!context.isStopped() && cursor.source.nextItem(this)) {
      hasGaps |= position != size;
      if (size++ < length) {
        warnIfDeprecated(keys, size - 1, cursor.source);
        return true;
      }
      cursor.source.skip();
      context.at(position);
    }
    return false;
  }

  @Override
  public int index() {
    return size - 1;
  }

  @Override
  public boolean isAbsent(int index) {
    return index >= size && index >= leastSize();
  }

  @Override
  public Cursor fallback(String text, boolean json) {
    return SubCursors.overDefault(text, json, context);
  }

  @Override
  public <T extends @Nullable Object> T filled(int index, T value) {
    invalid.set(index, !context.at(index));
    return value;
  }

  @Override
  public boolean end() {
    cursor.source.close(length);
    if (size < leastSize() || size > length) {
      reportSize();
    } else if (size < length) {
      context.newerForms++;
    }
    return context.count() == startMark && !context.isStopped();
  }

  private int leastSize() {
    return hasGaps ? length : required;
  }

  private void reportSize() {
    boolean small = size < leastSize();
    String bound = leastSize() == length ? "exactly" : small ? "min" : "max";
    int limit = small ? leastSize() : length;
    String key = "items." + bound + (limit == 1 ? ".one" : "");
    context.report(small ? Issue.TOO_SMALL : Issue.TOO_BIG, key, size, bound, limit);
  }

  @Override
  public boolean isValid(int index) {
    return !context.isStopped() && (index < size || isAbsent(index)) && !invalid.get(index);
  }
}
