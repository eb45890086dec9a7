package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object with known keys.
 *
 * @param rest the {@code @Rest} map, which has a key of its own only if it is a list of entries
 */
record RecordShape(List<Field> fields, @Nullable Field rest) implements Shape {
  private @Nullable MapShape restMap() {
    return rest == null ? null : (MapShape) rest.use.shape().resolved();
  }

  /** Returns the field with a key or an alias, or null. */
  @Nullable Field field(Object key) {
    return fields.stream().filter(field -> field.keys.contains(key)).findFirst().orElse(null);
  }

  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    MapShape others = restMap();
    List<Field> all = new ArrayList<>(fields);
    if (rest != null && others != null && others.asEntries()) {
      all.add(rest);
    }
    Map<String, Object> schema = out.object(all);
    if (others != null && !others.asEntries()) {
      schema.put("additionalProperties", out.schema(others.item()));
    }
    return schema;
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    if (!(in.unquoted(value) instanceof Map<?, ?> object)) {
      return Json.node(value);
    }
    List<Map.Entry<String, Node>> members = new ArrayList<>();
    object.forEach((key, member) -> readMember((String) key, member, members, at, in));
    for (Field field : fields) {
      Node empty = field.whenAbsent();
      if (empty != null && in.isWhole() && field.keys.stream().noneMatch(object::containsKey)) {
        members.add(Map.entry(field.key(), empty));
      }
    }
    return Node.object(members, null);
  }

  private void readMember(
      String key,
      @Nullable Object value,
      List<Map.Entry<String, Node>> members,
      Place at,
      ReplyReader in) {
    Field field = field(key);
    MapShape others = restMap();
    if (field != null) {
      Node node = field.read(value, at.child(key, key), in);
      if (node != null) {
        members.add(Map.entry(key, node));
      }
    } else if (others == null) {
      members.add(Map.entry(key, Json.node(value)));
    } else if (!isRestKey(key)) {
      members.add(Map.entry(key, others.item().read(value, at.child(key, key), in)));
    } else if (value != null) {
      Place list = at.below(key);
      for (Map.Entry<String, Node> entry : others.readEntries(in.unquoted(value), list, at, in)) {
        if (field(entry.getKey()) == null) {
          members.add(entry);
        } else {
          in.report(
              list, Issue.NOT_ALLOWED, "must not have the key of one of the other properties");
        }
      }
    }
  }

  private boolean isRestKey(Object key) {
    MapShape others = restMap();
    return rest != null && others != null && others.asEntries() && rest.key().equals(key);
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    if (!(value instanceof Map<?, ?> object)
        || fields.stream()
            .anyMatch(field -> field.isRequired() && !object.containsKey(field.key()))) {
      return false;
    }
    for (Map.Entry<?, ?> member : object.entrySet()) {
      if (!memberFits(member.getKey(), member.getValue(), in)) {
        return false;
      }
    }
    return true;
  }

  private boolean memberFits(Object key, @Nullable Object value, ReplyReader in) {
    Field field = isRestKey(key) ? rest : field(key);
    MapShape others = restMap();
    return field != null
        ? field.asRequired().fits(value, in)
        : others != null && others.item().fits(value, in);
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return Stream.concat(fields.stream().filter(Field::isRequired), Stream.ofNullable(rest))
        .map(field -> field.use)
        .toList();
  }
}
