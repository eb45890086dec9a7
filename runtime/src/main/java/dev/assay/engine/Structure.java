package dev.assay.engine;

/** What {@link SourceReader#take} gives for a value that is not a scalar. */
public enum Structure {
  ARRAY,
  OBJECT,
  /** A flat key that has both text and keys below it, and so fits no type. */
  CONFLICT
}
