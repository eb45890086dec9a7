package dev.assay.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/** What is known of the other types that a declaration names. */
public interface Scope {
  /** Returns the model of a type whose source is being compiled; never that of a compiled one. */
  Optional<Declaration> declaration(ClassName type);

  /**
   * Returns all keys that a record reads, compiled or not: its own, their aliases, and those that
   * it flattens.
   */
  RecordKeys keys(ClassName record);

  /** Returns whether a type's source is being compiled, parseable or not. */
  boolean isSource(ClassName type);

  /** Returns whether an error has been found so far at a type in source or at its member. */
  boolean hasErrorAt(Location location);

  /** Returns whether an error has been found so far anywhere in a type in source. */
  boolean hasErrorsIn(ClassName type);

  /** Returns where a type is declared, even if its errors have left it without a model. */
  Location locationOf(ClassName type);

  /** Returns whether a type, compiled or not, is a record that reads only scalars and enums. */
  boolean holdsOnlyScalars(ClassName type);

  /** Returns whether a type, compiled or not, is secret or has a part that is. */
  boolean holdsSecret(ClassName type);

  /** Returns how a record in source is written. */
  WritingStyle writingStyle(ClassName record);

  /** The keys of a record, and whether it takes all others too. */
  record RecordKeys(List<String> keys, boolean rest) {}
}
