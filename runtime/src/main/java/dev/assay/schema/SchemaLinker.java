package dev.assay.schema;

import dev.assay.spi.BaseParser;
import java.util.Map;

/** Joins the parts of a schema. */
public final class SchemaLinker {
  private SchemaLinker() {}

  public static Map<String, Object> link(BaseParser<?> parser) {
    throw new UnsupportedOperationException();
  }
}
