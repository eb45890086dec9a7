package dev.assay.processor.model;

/** How far a declaration keeps to the annotations of Jackson and Jakarta Validation. */
public enum Adoption {
  /** Assay's own annotations or settings say how it is read. */
  NONE,
  /** Those libraries would read it and check it alike. */
  PLAIN,
  /** They would read it alike, but it has rules of Assay's too. */
  WITH_OWN_RULES
}
