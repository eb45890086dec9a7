package dev.assay.annotations;

/**
 * How Java names are spelled in the input. A run of capitals is one word, and digits stay with the
 * word before.
 */
public enum Naming {
  /** {@code firstName} stays {@code firstName}. */
  AS_DECLARED,
  /** {@code firstName} is read from {@code first_name}. */
  SNAKE_CASE,
  /** {@code firstName} is read from {@code first-name}. */
  KEBAB_CASE,
  /** {@code firstName} is read from {@code FIRST_NAME}. */
  SCREAMING_SNAKE_CASE,
  /** {@code firstName} is read from {@code FirstName}. */
  PASCAL_CASE
}
