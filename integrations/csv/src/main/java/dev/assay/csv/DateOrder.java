package dev.assay.csv;

/** How to read a date that ends in its year, such as {@code 01/02/2024}. */
public enum DateOrder {
  /** {@code 01/02/2024} is the first of February. */
  DAY_FIRST,

  /** {@code 01/02/2024} is the second of January. */
  MONTH_FIRST
}
