package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/** What a YAML parser knows of its current token besides its value. */
interface YamlTokens {
  boolean isAlias();

  /** Returns the parser's hidden facts, or null if it is one that Jackson made. */
  @Nullable Details details();

  /** What Jackson's own parsers hide. */
  interface Details {
    /** Returns the anchor of the current key or value. */
    @Nullable String anchor();

    /** Returns the tag of the current value, as it is written. */
    @Nullable String tag();

    /** Returns whether the current key or value is a scalar without quotes. */
    boolean isPlain();
  }
}
