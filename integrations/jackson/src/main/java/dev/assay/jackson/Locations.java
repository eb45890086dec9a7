package dev.assay.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamLocation;

/** Formats positions in a document as Assay's JSON reader does. */
final class Locations {
  private Locations() {}

  static String of(int line, int column) {
    return column > 0 ? "line " + line + ", column " + column : "line " + line;
  }

  /** Returns the line, or for a binary format the offset, or null if neither is known. */
  static @Nullable String of(@Nullable TokenStreamLocation location) {
    if (location == null) {
      return null;
    }
    if (location.getLineNr() > 0) {
      return of(location.getLineNr(), location.getColumnNr());
    }
    return location.getByteOffset() < 0 ? null : "byte " + location.getByteOffset();
  }

  /** Returns the line and column just after the text. */
  static String after(String text) {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return of(line, 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length()));
  }
}
