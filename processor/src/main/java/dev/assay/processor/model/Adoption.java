package dev.assay.processor.model;

/** Whether Jackson and Jakarta Validation would treat a declaration as Assay does. */
public enum Adoption {
  /** Assay's own annotations or settings say how it is read. */
  NONE,
  /** Those libraries would read it and check it alike. */
  PLAIN,
  /** They would read it alike, but it has rules of Assay's too. */
  WITH_OWN_RULES
}
