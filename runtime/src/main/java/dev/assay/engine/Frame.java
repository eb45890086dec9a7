package dev.assay.engine;

import dev.assay.Issue;
import org.jspecify.annotations.Nullable;

/** A reader's place in one open object or array. */
public abstract class Frame {
  /** Whatever the reader needs, such as an iterator. */
  public @Nullable Object state;

  /** Starts at -1. In an array, the index that paths give to the current item. */
  public int position = -1;

  /** The current key of a map, or a key that the record does not know. */
  public @Nullable Object key;

  /** Where the object or array begins, if the source knows. */
  public @Nullable String location;

  protected final ParseContext context;

  /** The context's count of failures before the current value. */
  protected int mark;

  /** Whether the container is inside a secret. Set only if warnings are collected. */
  protected boolean concealed;

  protected Frame(ParseContext context) {
    this.context = context;
  }

  /** Returns what the current value adds to the path of a warning, or null for nothing. */
  protected @Nullable Object segment() {
    return key != null ? key : position;
  }

  /** Warns if the reader's current value gives a deprecated component. */
  protected final void warnIfDeprecated(KeyTable keys, int component, SourceReader in) {
    if (keys.isDeprecated(component) && !in.isAbsent()) {
      context.warn(Issue.DEPRECATED, "deprecated", null);
    }
  }

  /** Called for each item by a source whose indexes may have gaps, as those of a form do. */
  public void noteInputIndex() {}
}
