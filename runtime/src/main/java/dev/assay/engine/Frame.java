package dev.assay.engine;

import org.jspecify.annotations.Nullable;

/** One open object or array. The source keeps its place in the public fields. */
public abstract class Frame {
  /** Whatever the source needs, such as an iterator. */
  public @Nullable Object state;

  /** Starts at -1. In an array, the index that paths give to the item in hand. */
  public int position = -1;

  /** The key in hand, in a map or where a record does not know it. */
  public @Nullable Object key;

  /** Where the object or array begins, if the source knows. */
  public @Nullable String location;

  final Walker in;
  final ParseContext context;

  /** The log's count before the value in hand. */
  int mark;

  Frame(Walker in) {
    this.in = in;
    this.context = in.context;
  }
}
