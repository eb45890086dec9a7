package dev.assay.spi;

import java.util.function.Consumer;

/** A change to a value between reading and checking it, as a {@link Descriptor} states it. */
public enum Normaliser implements Consumer<ConstraintVisitor> {
  /** Removes white space from both ends. */
  TRIM,
  /** Converts to lower case. */
  TO_LOWER_CASE,
  /** Converts to upper case. */
  TO_UPPER_CASE,
  /** Removes a URL's query. */
  REMOVE_QUERY,
  /** Ends a URL's path with a slash. */
  ADD_TRAILING_SLASH,
  /** Ends a URL's path with no slash. */
  REMOVE_TRAILING_SLASH,
  /** Begins a phone number with a plus sign. */
  ADD_PLUS,
  /** Begins a phone number with no plus sign. */
  REMOVE_PLUS,
  /** Clears the host bits of a CIDR block. */
  CLEAR_HOST_BITS;

  @Override
  public void accept(ConstraintVisitor visitor) {
    visitor.normaliser(this);
  }
}
