package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A map.
 *
 * @param asEntries whether it is a list of {@code {"key": ..., "value": ...}}, for a provider whose
 *     objects have only the keys that their schema lists
 * @param plainKeys whether every key of the right type is valid, so that an issue is of the value
 */
record MapShape(
    ShapeUse key, ShapeUse item, Map<String, Object> keywords, boolean asEntries, boolean plainKeys)
    implements Shape {

  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    Map<String, Object> schema;
    if (asEntries) {
      RecordShape entry =
          new RecordShape(List.of(Field.required("key", key), Field.required("value", item)), null);
      schema = Json.object("type", "array", "items", out.schema(new ShapeUse(entry)));
    } else {
      schema = Json.object("type", "object", "additionalProperties", out.schema(item));
    }
    schema.putAll(keywords);
    return schema;
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    Object written = in.unquoted(value);
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    if (written instanceof Map<?, ?> object) {
      object.forEach(
          (name, member) ->
              members.add(Map.entry((String) name, item.read(member, at.child(name, name), in))));
    } else if (asEntries) {
      at.markAsEntries();
      members.addAll(readEntries(written, at, at, in));
    } else {
      return Json.node(value);
    }
    return Node.object(members, null);
  }

  /** Reads the list at one place into members of the object at another, which may be the same. */
  List<Map.Entry<String, Node>> readEntries(
      Object value, Place list, Place object, ReplyReader in) {
    if (!(value instanceof List<?> entries)) {
      in.report(list, Issue.INVALID_TYPE, "must be a list of entries, each with a key and a value");
      return List.of();
    }
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < entries.size(); i++) {
      Place place = list.below(i);
      Map<String, Object> entry =
          Json.copy(in.unquoted(Objects.requireNonNullElse(entries.get(i), "")));
      Object name = entry.get("key");
      if (name == null
          || name instanceof Map
          || name instanceof List
          || !entry.containsKey("value")
          || entry.size() > 2) {
        in.report(place, Issue.INVALID_TYPE, "must be an object with just a key and a value");
        continue;
      }
      name = key.shape() instanceof Leaf leaf ? leaf.respelled(name) : name;
      if (!seen.add(name.toString())) {
        in.report(place.below("key"), Issue.DUPLICATE, "is given more than once");
        continue;
      }
      object.adopt(name.toString(), place);
      Place ofValue = place.entryValue(plainKeys && key.fits(name, in));
      members.add(Map.entry(name.toString(), item.read(entry.get("value"), ofValue, in)));
    }
    return members;
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    if (!asEntries) {
      return value instanceof Map<?, ?> object && item.fitsAll(object.values(), in);
    }
    return value instanceof List<?> entries
        && entries.stream()
            .allMatch(
                each ->
                    each instanceof Map<?, ?> entry
                        && entry.size() == 2
                        && entry.containsKey("value")
                        && key.fits(entry.get("key"), in)
                        && item.fits(entry.get("value"), in));
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return List.of(item);
  }
}
