package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/** A mapper could not read a value, for a reason that is none of Assay's issues. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Whether the fault is in a class, and not in the input. */
  private final boolean badDefinition;

  UnreadableException(@Nullable String message, Exception jacksons, boolean badDefinition) {
    super(message, jacksons, false, false);
    this.badDefinition = badDefinition;
  }

  /** Returns whether the fault is in a class, so that no input could be read. */
  public boolean isBadDefinition() {
    return badDefinition;
  }
}
