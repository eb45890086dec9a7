package dev.assay.processor.model;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** What is known of the other types that a declaration names. */
public interface Scope {
  /** Returns the model of a type whose source is being compiled; never that of a compiled one. */
  Optional<Declaration> declaration(TypeElement type);

  /**
   * Returns all keys that a record reads, compiled or not: its own, their aliases, and those that
   * it flattens.
   */
  RecordKeys keys(TypeElement record);

  /** Returns whether a type's source is being compiled, parseable or not. */
  boolean isSource(TypeElement type);

  /** Returns whether an error has been found so far at a type in source or at its member. */
  boolean hasErrorAt(Element element);

  /** Returns whether a type, compiled or not, is a record that reads only scalars and enums. */
  boolean holdsOnlyScalars(TypeElement type);

  /** Returns whether a record may have a constructor that refuses its arguments. */
  boolean declaresConstructor(TypeElement record);

  /** The keys of a record, and whether it takes all others too. */
  record RecordKeys(List<String> keys, boolean rest) {}
}
