package dev.assay.engine;

/** What {@link Walker#take} gives for a value that is not a single one. */
public enum Kind {
  ARRAY,
  OBJECT
}
