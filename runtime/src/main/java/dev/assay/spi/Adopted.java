package dev.assay.spi;

/**
 * Marks the parser of a type that says how it is read in other libraries' annotations alone, so
 * that those libraries can build the same value. An integration may then keep their conventions.
 */
public interface Adopted {
  /** Marks such a parser if it also has rules of Assay's, which the other libraries would miss. */
  interface WithOwnRules extends Adopted {}
}
