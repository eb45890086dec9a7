package dev.assay.processor.catalogue;

import dev.assay.report.Spelling;
import java.util.regex.Pattern;

/** Wording that several messages share. */
public final class Phrases {
  private static final Pattern PACKAGE = Pattern.compile("\\b(\\p{Ll}[\\w$]*\\.)+(?=\\p{L})");

  private Phrases() {}

  /** Returns an argument that suggests the nearest name, to follow a sentence; or an empty one. */
  public static String suggestion(String word, Iterable<String> known) {
    String nearest = Spelling.nearest(word, known);
    return nearest == null ? "" : " Did you mean '" + nearest + "'?";
  }

  /** Returns a type as an error names it, without packages. */
  public static String typeName(Object type) {
    return PACKAGE.matcher(type.toString()).replaceAll("");
  }
}
