package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.Frame;
import dev.assay.engine.KeyTable;
import dev.assay.spi.Cursor;
import dev.assay.spi.Fields;
import java.util.BitSet;

/** Steps through an array as a record. */
public final class TupleFields extends Frame implements Fields {
  private final ParseCursor cursor;
  private final int length;
  private final int required;
  private final int startMark;
  private final BitSet invalid = new BitSet();
  private int size;

  TupleFields(ParseCursor cursor, KeyTable keys) {
    super(cursor.context);
    this.cursor = cursor;
    length = keys.size();
    required = keys.requiredItems();
    startMark = context.count();
  }

  @Override
  public boolean next() {
    if (size > 0) {
      invalid.set(size - 1, !context.at(position));
    }
    while (!context.isStopped() && cursor.source.nextItem(this)) {
      if (size++ < length) {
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
    return index >= size && index >= required;
  }

  @Override
  public Cursor fallback(String text, boolean json) {
    return SubCursors.overDefault(text, json, context);
  }

  @Override
  public <T> T filled(int index, T value) {
    invalid.set(index, !context.at(index));
    return value;
  }

  @Override
  public boolean end() {
    cursor.source.close(length);
    if (size < required || size > length) {
      reportSize();
    }
    return context.count() == startMark && !context.isStopped();
  }

  private void reportSize() {
    boolean small = size < required;
    String bound = required == length ? "exactly" : small ? "min" : "max";
    int limit = small ? required : length;
    String key = "items." + bound + (limit == 1 ? ".one" : "");
    context.report(small ? Issue.TOO_SMALL : Issue.TOO_BIG, key, size, bound, limit);
  }

  @Override
  public boolean isValid(int index) {
    return !context.isStopped() && (index < size || isAbsent(index)) && !invalid.get(index);
  }
}
