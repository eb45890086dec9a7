package dev.assay.spi;

import dev.assay.schema.SchemaLinker;
import java.util.Map;

/** JSON Schema 2020-12 as maps, lists, strings, numbers and booleans, for those who work on it. */
public final class JsonSchemas {
  private JsonSchemas() {}

  /** Returns the schema of strict JSON input, which a parser's {@code jsonSchema()} prints. */
  public static Map<String, Object> ofInput(Descriptor descriptor) {
    return SchemaLinker.link(descriptor);
  }
}
