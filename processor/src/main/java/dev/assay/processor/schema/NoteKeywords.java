package dev.assay.processor.schema;

import dev.assay.processor.model.Traits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Adds what documents a value to its schema. */
final class NoteKeywords {
  /** The standard keywords that take no text, so that a {@code @Meta}'s value is read as JSON. */
  private static final Set<String> NOT_TEXT =
      Set.of(
          """
          deprecated readOnly writeOnly examples enum required uniqueItems multipleOf
          minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
          minContains maxContains minProperties maxProperties dependentRequired dependentSchemas
          allOf anyOf oneOf not if then else items prefixItems contains unevaluatedItems
          properties patternProperties additionalProperties propertyNames unevaluatedProperties
          contentSchema externalDocs xml"""
              .split("\\s"));

  private NoteKeywords() {}

  /** Adds traits over those that the schema has; {@code sample} gives the value of an example. */
  static void add(
      Map<String, Object> schema, Traits traits, Function<String, Optional<Object>> sample) {
    String description = traits.description();
    if (description != null && !description.isBlank()) {
      put(schema, "description", description);
    }
    List<Object> examples =
        traits.examples().stream().map(sample).flatMap(Optional::stream).toList();
    if (!examples.isEmpty()) {
      put(schema, "examples", examples);
    }
    addScope(schema, traits);
    traits
        .meta()
        .forEach(
            (key, text) ->
                put(
                    schema,
                    key,
                    NOT_TEXT.contains(key) && text instanceof String json
                        ? SampleValues.json(json).orElse(json)
                        : text));
  }

  /** Adds the traits that hold for everything below too. */
  static void addScope(Map<String, Object> schema, Traits traits) {
    if (traits.coerce()) {
      schema.put("$coerce", true);
    }
    if (traits.secret()) {
      put(schema, "writeOnly", true);
    }
  }

  static void put(Map<String, Object> schema, String keyword, Object value) {
    Map<Object, Object> annotations = new LinkedHashMap<>();
    if (schema.get("$notes") instanceof Map<?, ?> earlier) {
      annotations.putAll(earlier);
    }
    annotations.put(keyword, value);
    schema.put("$notes", annotations);
  }
}
