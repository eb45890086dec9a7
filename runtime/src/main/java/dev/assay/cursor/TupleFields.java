package dev.assay.cursor;

import dev.assay.Issue;
import dev.assay.engine.Frame;
import dev.assay.spi.Fields;
import java.util.BitSet;

/** Steps through an array as a record. */
public final class TupleFields extends Frame implements Fields {
  private final ParseCursor cursor;
  private final int length;
  private final int startMark;
  private final BitSet valid = new BitSet();
  private int size;

  TupleFields(ParseCursor cursor, int length) {
    super(cursor.context);
    this.cursor = cursor;
    this.length = length;
    startMark = context.count();
  }

  @Override
  public boolean next() {
    if (size > 0) {
      valid.set(size - 1, context.at(position));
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
  public boolean end() {
    cursor.close(length);
    if (size != length) {
      context.report(
          size < length ? Issue.TOO_SMALL : Issue.TOO_BIG,
          length == 1 ? "items.exactly.one" : "items.exactly",
          size,
          "exactly",
          length);
    }
    return context.count() == startMark && !context.isStopped();
  }

  @Override
  public boolean isValid(int index) {
    return !context.isStopped() && valid.get(index);
  }
}
