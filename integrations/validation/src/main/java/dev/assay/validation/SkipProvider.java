package dev.assay.validation;

/** In the options' context, says that the caller validates the result with the provider itself. */
public enum SkipProvider {
  /** The only value. */
  ALL
}
