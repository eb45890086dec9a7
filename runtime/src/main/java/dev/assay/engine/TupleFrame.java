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
    startMark = log.count;
  }

  static @Nullable Fields open(Walker in, KeyTable keys) {
    TupleFrame frame = new TupleFrame(in, keys);
    return in.opened(in.openArray(frame), "array") ? frame : null;
  }

  @Override
  public boolean next() {
    if (size > 0) {
      valid.set(size - 1, log.at(position));
    }
    while (!log.stopped && in.nextItem(this)) {
      if (size++ < length) {
        return true;
      }
      in.skip();
      log.at(position);
    }
    return false;
  }

  @Override
  public int index() {
    return size - 1;
  }

  @Override
  public boolean end() {
    log.leave();
    if (size != length) {
      log.report(
          size < length ? Issue.TOO_SMALL : Issue.TOO_BIG,
          length == 1 ? "items.exactly.one" : "items.exactly",
          size,
          "exactly",
          length);
    }
    return log.count == startMark && !log.stopped;
  }

  @Override
  public boolean isValid(int index) {
    return !log.stopped && valid.get(index);
  }
}
