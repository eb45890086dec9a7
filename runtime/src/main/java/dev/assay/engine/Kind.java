package dev.assay.engine;

/** What {@link Walker#take} gives for a value that is not a single one. */
public enum Kind {
  ARRAY,
  OBJECT,
  /** A flat key that has both text and keys below it, and so fits no type. */
  CONFLICT
}
