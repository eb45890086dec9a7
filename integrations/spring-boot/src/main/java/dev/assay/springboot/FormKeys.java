package dev.assay.springboot;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Flattens the schema of a record, or of a union of records, into the keys of a form. */
final class FormKeys {
  /** Browsers leave out an unticked box and an empty choice, so neither is required by itself. */
  private static final Set<String> IMPLIED = Set.of("boolean", "array");

  /** A dotted name, such as {@code note.text}, and what may be sent under it. */
  record Key(String name, JsonNode schema, boolean required) {}

  private final ComponentSchemas schemas;

  /** The records around the current one. Meeting one of them again ends a recursion. */
  private final Set<JsonNode> open = new HashSet<>();

  private FormKeys(ComponentSchemas schemas) {
    this.schemas = schemas;
  }

  static List<Key> of(Argument argument, ComponentSchemas schemas) {
    JsonNode root = schemas.link(Parseables.parser(argument.type()));
    return new FormKeys(schemas).under("", root, !argument.takesOptional());
  }

  private List<Key> under(String name, JsonNode schema, boolean needed) {
    List<List<Key>> choices = new ArrayList<>();
    for (JsonNode form : forms(schema, new HashSet<>())) {
      if (form.has("properties")) {
        choices.add(ofRecord(name.isEmpty() ? "" : name + ".", form, needed));
      } else if (holdsRecords(form.path("items"))) {
        // A list of records has no key of its own, so the keys of its first item stand for all.
        choices.add(
            under(name + "[0]", form.get("items"), needed && form.path("minItems").asInt() > 0));
      } else if (!name.isEmpty()) {
        boolean implied =
            IMPLIED.contains(form.path("type").asText()) && form.path("minItems").asInt() == 0;
        choices.add(List.of(new Key(name, schema, needed && !implied)));
      }
    }
    return merged(choices);
  }

  private boolean holdsRecords(JsonNode items) {
    return forms(items, new HashSet<>()).stream().anyMatch(item -> item.has("properties"));
  }

  private List<Key> ofRecord(String prefix, JsonNode record, boolean needed) {
    List<Key> keys = new ArrayList<>();
    if (open.add(record)) {
      Set<String> required = new HashSet<>();
      record.path("required").forEach(key -> required.add(key.asText()));
      for (Map.Entry<String, JsonNode> property : record.path("properties").properties()) {
        String key = property.getKey();
        keys.addAll(under(prefix + key, property.getValue(), needed && required.contains(key)));
      }
      open.remove(record);
    }
    return keys;
  }

  /** Returns the members of a union, or else the schema itself. A form cannot send null. */
  private List<JsonNode> forms(JsonNode schema, Set<JsonNode> seen) {
    JsonNode target = schemas.target(schema);
    if (!seen.add(target) || target.path("type").asText().equals("null")) {
      return List.of();
    }
    JsonNode members = target.path(target.has("oneOf") ? "oneOf" : "anyOf");
    if (members.isEmpty() || target.has("properties")) {
      return List.of(target);
    }
    List<JsonNode> forms = new ArrayList<>();
    members.forEach(member -> forms.addAll(forms(member, seen)));
    return forms;
  }

  /** A key takes what any member takes, and is required only if every member requires it. */
  private static List<Key> merged(List<List<Key>> choices) {
    Map<String, List<Key>> byName = new LinkedHashMap<>();
    for (List<Key> choice : choices) {
      choice.forEach(key -> byName.computeIfAbsent(key.name(), n -> new ArrayList<>()).add(key));
    }
    List<Key> keys = new ArrayList<>();
    byName.forEach(
        (name, same) -> {
          boolean required = same.size() == choices.size() && same.stream().allMatch(Key::required);
          keys.add(new Key(name, anyOf(same), required));
        });
    return keys;
  }

  private static JsonNode anyOf(List<Key> keys) {
    Set<JsonNode> distinct = new LinkedHashSet<>();
    keys.forEach(key -> distinct.add(key.schema()));
    if (distinct.size() == 1) {
      return distinct.iterator().next();
    }
    ObjectNode union = JsonNodeFactory.instance.objectNode();
    union.putArray("anyOf").addAll(distinct);
    return union;
  }
}
