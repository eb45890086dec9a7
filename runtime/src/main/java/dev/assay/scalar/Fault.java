package dev.assay.scalar;

/** Why text is not the value that was asked for. Readers return one instead of throwing. */
public enum Fault {
  /** The wrong form. */
  FORMAT,
  /** The right form, but no such day. */
  DATE,
  /** The right form, but no such time or offset. */
  TIME,
  /** A valid time that lacks its offset. */
  OFFSET,
  /** A time zone's name that is unknown or has several meanings. */
  ZONE_NAME,
  /** A number but for a decimal or grouping comma, when no number locale is set. */
  COMMA,
  /** A number with too many digits or too large an exponent. */
  LIMIT
}
