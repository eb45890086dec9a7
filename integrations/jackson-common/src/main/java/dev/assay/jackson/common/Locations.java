package dev.assay.jackson.common;

import org.jspecify.annotations.Nullable;

/** Formats positions in a document as Assay's JSON reader does. */
final class Locations {
  private Locations() {}

  static String of(int line, int column) {
    return column > 0 ? "line " + line + ", column " + column : "line " + line;
  }

  /** Returns the line, or for a binary format the offset, or null if neither is known. */
  static @Nullable String of(int line, int column, long byteOffset) {
    if (line > 0) {
      return of(line, column);
    }
    return byteOffset < 0 ? null : "byte " + byteOffset;
  }

  /** Returns the line and column just after the text. */
  static String after(String text) {
    int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
    return of(line, 1 + text.codePointCount(text.lastIndexOf('\n') + 1, text.length()));
  }
}
