package dev.assay.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads and rewrites one schema, held as maps and lists. */
public final class Keywords {
  /** The keywords whose subschemas judge the same value. */
  static final List<String> BRANCHES = List.of("allOf", "anyOf", "oneOf");

  private Keywords() {}

  /** Returns a copy of an object; of anything else, an empty one. */
  @SuppressWarnings("unchecked") // The keys of JSON are strings.
  public static Map<String, Object> map(@Nullable Object value) {
    return new LinkedHashMap<>(value instanceof Map ? (Map<String, Object>) value : Map.of());
  }

  /** Returns a copy of an array; of a single value, a list of it. */
  public static List<Object> list(@Nullable Object value) {
    return new ArrayList<>(
        value instanceof List<?> items ? items : value == null ? List.of() : List.of(value));
  }

  static Map<String, Object> typed(Object type) {
    return map(Map.of("type", type));
  }

  /** Appends to a keyword's array, which is left out while it is empty. */
  static void append(Map<String, Object> schema, String keyword, @Nullable Object more) {
    List<Object> items = list(schema.get(keyword));
    for (Object item : list(more)) {
      if (!items.contains(item)) {
        items.add(item);
        schema.put(keyword, items);
      }
    }
  }

  /** Returns a schema that also allows every value of these types. */
  static Map<String, Object> admitting(Map<String, Object> schema, List<Object> types) {
    List<Object> own = list(schema.get("type"));
    Map<String, Object> wider = map(schema);
    if (!own.isEmpty() && types.containsAll(own)) {
      wider.clear();
    } else if (own.isEmpty() || constrainsOtherTypes(schema, types.equals(List.of("null")))) {
      return either(schema, Map.of("type", types.size() == 1 ? types.get(0) : types));
    } else if (wider.containsKey("const") || wider.containsKey("enum")) {
      Object only = wider.remove("const");
      List<Object> values = list(only != null ? only : wider.get("enum"));
      if (!values.contains(null)) {
        values.add(null);
      }
      wider.put("enum", values);
    }
    append(wider, "type", types);
    if (wider.get("type") instanceof List<?> all && all.size() == 1) {
      wider.put("type", all.get(0));
    }
    return wider;
  }

  /**
   * Returns whether a schema could refuse a value of a type that is added to its "type". Most
   * keywords cannot, as they apply to one type only.
   */
  private static boolean constrainsOtherTypes(Map<String, Object> schema, boolean canExtendEnum) {
    for (String keyword : BRANCHES) {
      for (Object branch : list(schema.get(keyword))) {
        if (map(branch).containsKey("type") || constrainsOtherTypes(map(branch), false)) {
          return true;
        }
      }
    }
    return schema.containsKey("not")
        || schema.containsKey("oneOf")
        || (!canExtendEnum && (schema.containsKey("enum") || schema.containsKey("const")));
  }

  /** Returns a schema that also allows what the other does. */
  static Map<String, Object> either(Map<String, Object> schema, Object other) {
    Map<String, Object> union =
        schema.size() == 1 && schema.containsKey("anyOf")
            ? map(schema)
            : map(Map.of("anyOf", List.of(schema)));
    append(union, "anyOf", other);
    return union;
  }

  /** Returns the schema of an object with a prefix before each key that it names. */
  static Map<String, Object> prefixed(@Nullable Object original, String prefix) {
    Map<String, Object> schema = map(original);
    for (Map.Entry<String, Object> entry : schema.entrySet()) {
      String keyword = entry.getKey();
      boolean branches = BRANCHES.contains(keyword);
      if (branches || keyword.equals("required")) {
        List<Object> items = new ArrayList<>();
        for (Object item : list(entry.getValue())) {
          items.add(branches ? prefixed(item, prefix) : prefix + item);
        }
        entry.setValue(items);
      } else if (keyword.equals("not")) {
        entry.setValue(prefixed(entry.getValue(), prefix));
      } else if (keyword.equals("properties")) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Map.Entry<String, Object> property : map(entry.getValue()).entrySet()) {
          properties.put(prefix + property.getKey(), property.getValue());
        }
        entry.setValue(properties);
      }
    }
    return schema;
  }
}
