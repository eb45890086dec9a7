package dev.assay.cursor;

import dev.assay.engine.Frame;
import dev.assay.engine.SourceReader;

/**
 * What lists, sets and maps share. Once such a container has failed, by an invalid member or by its
 * size, further members are still checked and counted, but no longer kept.
 */
abstract class CollectionFrame extends Frame {
  /**
   * This many members are kept even after a failure, so that checks such as {@code @Unique} can
   * still report their issues.
   */
  static final int ALWAYS_KEPT = 1024;

  final SourceReader in;
  int maxSize;
  boolean failed;

  /** The number of members that count towards the size but are not kept. */
  int dropped;

  CollectionFrame(SourceReader in, int maxSize) {
    super(in.context);
    this.in = in;
    this.maxSize = maxSize;
  }

  /** Returns whether one more member is worth keeping. */
  final boolean keepsMore(int kept) {
    return kept < ALWAYS_KEPT || (!failed && kept < maxSize);
  }

  /** Places the issues of an array's current item at its index in the input. */
  final void failItem() {
    failed = true;
    if (key == null) {
      context.at(position);
    } else {
      context.atKey(key);
    }
  }
}
