package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/** The kinds of token that both versions of Jackson have. */
enum Token {
  START_OBJECT,
  END_OBJECT,
  START_ARRAY,
  END_ARRAY,
  NAME,
  STRING,
  NUMBER,
  TRUE,
  FALSE,
  NULL,
  EMBEDDED;

  /** Returns the token for a {@code JsonTokenId}, which is the same in both versions, or null. */
  static @Nullable Token of(int id) {
    return switch (id) {
      case 1 -> START_OBJECT;
      case 2 -> END_OBJECT;
      case 3 -> START_ARRAY;
      case 4 -> END_ARRAY;
      case 5 -> NAME;
      case 6 -> STRING;
      case 7, 8 -> NUMBER;
      case 9 -> TRUE;
      case 10 -> FALSE;
      case 11 -> NULL;
      case 12 -> EMBEDDED;
      default -> null;
    };
  }
}
