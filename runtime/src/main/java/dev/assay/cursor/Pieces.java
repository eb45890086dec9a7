package dev.assay.cursor;

import dev.assay.scalar.Blanks;
import java.util.AbstractCollection;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** The pieces of text between separators, trimmed and without blank ones, each cut on demand. */
final class Pieces extends AbstractCollection<String> {
  private final String text;
  private final String separator;

  Pieces(String text, String separator) {
    this.text = text;
    this.separator = separator;
  }

  @Override
  public int size() {
    int size = 0;
    for (Iterator<String> pieces = iterator(); pieces.hasNext(); pieces.next()) {
      size++;
    }
    return size;
  }

  @Override
  public Iterator<String> iterator() {
    return new Iterator<>() {
      private int from;
      private String next = "";

      @Override
      public boolean hasNext() {
        while (next.isEmpty() && from < text.length()) {
          int found = separator.isEmpty() ? -1 : text.indexOf(separator, from);
          int to = found < 0 ? text.length() : found;
          next = Blanks.trim(text, from, to);
          from = to + separator.length();
        }
        return !next.isEmpty();
      }

      @Override
      public String next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        String piece = next;
        next = "";
        return piece;
      }
    };
  }
}
