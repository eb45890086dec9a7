package dev.assay.llm;

import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A list, a set or an array.
 *
 * @param takesOne whether the parser also takes a single item
 */
record ListShape(ShapeUse item, Map<String, Object> keywords, boolean takesOne) implements Shape {
  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    Map<String, Object> schema = Json.object("type", "array", "items", out.schema(item));
    schema.putAll(keywords);
    return schema;
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    if (!(in.unquoted(value) instanceof List<?> items)) {
      return takesOne ? item.read(value, at, in) : Json.node(value);
    }
    List<Node> nodes = new ArrayList<>();
    for (Object each : items) {
      nodes.add(item.read(each, at.child(nodes.size(), nodes.size()), in));
    }
    return new Node(nodes, null);
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    return value instanceof List<?> items && item.fitsAll(items, in);
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return List.of(item);
  }
}
