package dev.assay.schema;

import java.util.Map;

/** Shows a schema as tables. */
public final class Markdown {
  private Markdown() {}

  public static String of(Map<String, Object> schema) {
    throw new UnsupportedOperationException();
  }
}
