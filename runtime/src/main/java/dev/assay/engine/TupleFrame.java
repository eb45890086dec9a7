package dev.assay.engine;

import dev.assay.Issue;
import dev.assay.spi.Fields;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An array that is read as a record. */
public final class TupleFrame extends Frame implements Fields {
  private final int length;
  private final int startMark;
  private final BitSet valid = new BitSet();
  private int size;

  private TupleFrame(Walker in, KeyTable keys) {
    super(in);
    length = keys.size();
    startMark = context.count;
  }

  static @Nullable Fields open(Walker in, KeyTable keys) {
    TupleFrame frame = new TupleFrame(in, keys);
    return in.opened(in.openArray(frame), "array") ? frame : null;
  }

  @Override
  public boolean next() {
    if (size > 0) {
      valid.set(size - 1, context.at(position));
    }
    while (!context.stopped && in.nextItem(this)) {
      if (size++ < length) {
        return true;
      }
      in.skip();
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
    context.leave();
    if (size != length) {
      context.report(
          size < length ? Issue.TOO_SMALL : Issue.TOO_BIG,
          length == 1 ? "items.exactly.one" : "items.exactly",
          size,
          "exactly",
          length);
    }
    return context.count == startMark && !context.stopped;
  }

  @Override
  public boolean isValid(int index) {
    return !context.stopped && valid.get(index);
  }
}
