package dev.assay.llm;

import dev.assay.llm.Dialect.Feature;
import dev.assay.llm.Dialect.Limit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the schema of shapes, and holds it to the provider's limits. */
final class SchemaWriter {
  private static final int LARGE_ENUM = 250;

  private final Dialect dialect;
  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** How many levels of objects each definition adds to the place where it is used. */
  private final Map<Definition, Integer> heights = new HashMap<>();

  private final Map<Limit, Integer> counts = new EnumMap<>(Limit.class);
  private String component;

  /** The objects around the current value, and the most that there have been. */
  private int level;

  private int deepest;

  private SchemaWriter(Dialect dialect, String component) {
    this.dialect = dialect;
    this.component = component;
  }

  static Map<String, Object> write(Root root, Dialect dialect) {
    SchemaWriter out = new SchemaWriter(dialect, root.name());
    Map<String, Object> schema = out.schema(root.object());
    if (!out.definitions.isEmpty()) {
      schema.put("$defs", out.definitions);
    }
    return schema;
  }

  /** Returns the schema of a value that holds no other, to be shown in a description. */
  static Map<String, Object> part(ShapeUse use, Dialect dialect) {
    return new SchemaWriter(dialect, "").schema(use);
  }

  Map<String, Object> schema(ShapeUse use) {
    Map<String, Object> schema = use.shape().schema(this);
    String description = use.description();
    if (schema.remove("description") instanceof String ofType) {
      description = Sentences.join(description, ofType);
    }
    if (schema.containsKey("anyOf") && !(use.shape() instanceof UnionShape)) {
      // A union that was written in place has been counted already.
      counts.merge(Limit.UNIONS, -1, Integer::sum);
    }
    // Nothing may stand beside a reference.
    if (use.nullable() || (schema.containsKey("$ref") && !description.isEmpty())) {
      List<Object> branches =
          new ArrayList<>(schema.get("anyOf") instanceof List<?> own ? own : List.of(schema));
      if (use.nullable()) {
        branches.add(Json.object("type", "null"));
      }
      schema = Json.object("anyOf", branches);
    }
    count(Limit.UNIONS, schema.containsKey("anyOf") ? 1 : 0);
    Map<String, Object> described =
        description.isEmpty() ? Json.object() : Json.object("description", description);
    described.putAll(schema);
    return described;
  }

  /** Returns an object with these properties and no others. */
  Map<String, Object> object(List<Field> fields) {
    String outer = component;
    reach(++level);
    Map<String, Object> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    for (Field field : fields) {
      component = field.label.isEmpty() ? outer : field.label;
      count(Limit.PROPERTIES, 1);
      count(Limit.NAME_CHARACTERS, field.key().length());
      if (mayLeaveOut(field)) {
        count(Limit.OPTIONAL_KEYS, 1);
        properties.put(
            field.key(), schema(field.asOptional(dialect.limits().containsKey(Limit.UNIONS))));
      } else {
        required.add(field.key());
        properties.put(field.key(), schema(field.asRequired()));
      }
    }
    level--;
    component = outer;
    return Json.object(
        "type",
        "object",
        "properties",
        properties,
        "required",
        required,
        "additionalProperties",
        false);
  }

  /** Once the optional properties are used up, those that can be nullable are so instead. */
  private boolean mayLeaveOut(Field field) {
    return !field.isRequired()
        && dialect.has(Feature.OPTIONAL_KEYS)
        && (field.absence == Field.Absence.UNCHANGED_BESIDE_NULL
            || counts.getOrDefault(Limit.OPTIONAL_KEYS, 0) < dialect.limit(Limit.OPTIONAL_KEYS));
  }

  /**
   * Where types cannot recur, each use is written out in full. It then does not matter whether the
   * provider counts a definition once or for each use.
   */
  Map<String, Object> reference(Definition definition) {
    if (!dialect.has(Feature.RECURSION)) {
      return schema(definition.body());
    }
    if (heights.putIfAbsent(definition, 0) == null) {
      count(Limit.NAME_CHARACTERS, definition.name.length());
      int before = deepest;
      deepest = level;
      // Takes its place in the order before the types inside it do.
      definitions.put(definition.name, true);
      definitions.put(definition.name, schema(definition.body()));
      heights.put(definition, deepest - level);
      deepest = Math.max(before, deepest);
    }
    reach(level + heights.getOrDefault(definition, 0));
    return Json.object("$ref", "#/$defs/" + definition.name);
  }

  void countEnum(List<?> values) {
    int characters = values.stream().mapToInt(value -> value.toString().length()).sum();
    count(Limit.ENUM_VALUES, values.size());
    count(Limit.NAME_CHARACTERS, characters);
    check(Limit.LARGE_ENUM_CHARACTERS, values.size() > LARGE_ENUM ? characters : 0);
  }

  private void reach(int levels) {
    deepest = Math.max(deepest, levels);
    check(Limit.LEVELS, levels);
  }

  private void count(Limit limit, int more) {
    check(limit, counts.merge(limit, more, Integer::sum));
  }

  private void check(Limit limit, int count) {
    if (count > dialect.limit(limit)) {
      throw dialect.refusal(
          component, "takes it past " + dialect.limit(limit) + " " + limit.words, limit.cure);
    }
  }
}
