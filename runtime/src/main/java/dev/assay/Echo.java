package dev.assay;

/** How much of the input issues may repeat. Nothing under {@code @Secret} is ever repeated. */
public enum Echo {
  /** Nothing. */
  NONE,
  /** Numbers and sizes, but never text. The default. */
  NUMBERS,
  /** Text too, as the parameter {@code actual}: escaped, and cut at 64 code points. */
  ALL
}
