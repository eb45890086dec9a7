package dev.assay.benchmarks;

/** A kind of document. Each family of contenders declares its own record for it. */
public enum Schema {
  SIGNUP,
  ORDER,
  READINGS,
  EVENTS
}
