package dev.assay.schema;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JSON Schema of each built-in type. */
public final class ScalarSchemas {
  private ScalarSchemas() {}

  /** Returns the keywords for a type, given as its box where it is primitive. */
  public static Map<String, Object> of(Class<?> type) {
    Map<String, Object> schema = new LinkedHashMap<>();
    if (Number.class.isAssignableFrom(type)) {
      boolean fraction =
          List.of(Float.class, Double.class, BigDecimal.class, Number.class).contains(type);
      schema.put("type", fraction ? "number" : "integer");
    } else if (type != Object.class) {
      schema.put("type", type == Boolean.class ? "boolean" : "string");
    }
    return schema;
  }
}
