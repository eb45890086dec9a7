package dev.assay.text;

/** How a text source writes its keys. */
public enum KeyStyle {
  FORM,
  ENV,
  DOTTED;

  /** In the environment a dot separates words too, since a variable's name cannot have one. */
  boolean isSeparator(char c) {
    return c == '_' || c == '-' || c == ' ' || (c == '.' && this == ENV);
  }

  /** Returns whether an entry is at this place only in case its better match was not meant. */
  boolean isShared(int place) {
    return this == ENV && (place & EntryBuffer.INEXACT) != 0;
  }
}
