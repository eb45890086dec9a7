package dev.assay.engine;

import org.jspecify.annotations.Nullable;

/** The data of an input, before it is read. */
public interface Source {
  /** Returns a cursor at the root, or null after reporting why there is none. */
  @Nullable Walker open(ParseContext issues);
}
