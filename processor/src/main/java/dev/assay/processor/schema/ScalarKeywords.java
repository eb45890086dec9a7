package dev.assay.processor.schema;

import dev.assay.IpNetwork;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.EnumModel;
import dev.assay.schema.ScalarSchemas;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Joins the keywords of a single value's type with those of its constraints. */
final class ScalarKeywords {
  private ScalarKeywords() {}

  static Map<String, Object> names(EnumModel model) {
    return ScalarSchemas.ofNames(
        model.constants().stream().flatMap(constant -> constant.spellings().stream()).toList());
  }

  static Map<String, Object> of(EnumModel model, Checks checks) {
    return constrained(names(model), checks.schema());
  }

  static Map<String, Object> of(Class<?> type, Checks checks) {
    // Text has a reader of its own only where it is a CIDR block, which coercion takes in parts.
    Map<String, Object> schema =
        ScalarSchemas.of(type == String.class && checks.reader() != null ? IpNetwork.class : type);
    if (checks.reader() != null) {
      // The value is read in a pattern of the user's, or is rounded into its type's range.
      List.of("format", "pattern", "minimum", "maximum").forEach(schema::remove);
      schema.replace("type", "integer", "number");
    }
    return constrained(schema, checks.schema());
  }

  private static Map<String, Object> constrained(
      Map<String, Object> schema, Map<String, Object> constraints) {
    if (constraints.containsKey("const") || constraints.containsKey("enum")) {
      List.of("enum", "minimum", "maximum").forEach(schema::remove);
    }
    Object minimum = schema.remove("minimum");
    Object maximum = schema.remove("maximum");
    schema.putAll(constraints);
    if (minimum != null && maximum != null) {
      limit(schema, "minimum", "exclusiveMinimum", minimum, 1);
      limit(schema, "maximum", "exclusiveMaximum", maximum, -1);
    }
    return schema;
  }

  /** Adds a type's own limit, unless a bound lies at it or further {@code inward}. */
  private static void limit(
      Map<String, Object> schema, String keyword, String exclusive, Object limit, int inward) {
    for (String bound : List.of(keyword, exclusive)) {
      if (schema.get(bound) instanceof Number written
          && decimal(written).compareTo(decimal(limit)) * inward >= 0) {
        return;
      }
    }
    schema.put(keyword, limit);
  }

  private static BigDecimal decimal(Object number) {
    return new BigDecimal(number.toString());
  }
}
