package dev.assay.annotations;

/** The kind of value that a record is read from. */
public enum Shape {
  /** An object with a key for each component. */
  OBJECT,
  /** The bare value of the record's only component. */
  VALUE,
  /** An array with exactly one item for each component, in declaration order. */
  TUPLE
}
