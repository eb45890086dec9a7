package dev.assay.llm;

import dev.assay.Issue;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A tuple.
 *
 * @param asObject whether it is an object with the components' names, for a provider whose arrays
 *     have one kind of item. All are then required, because a tuple can have no gap
 * @param required how many items an array must have
 */
record TupleShape(List<Field> items, boolean asObject, int required) implements Shape {
  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    if (asObject) {
      return out.object(items);
    }
    List<Object> schemas = new ArrayList<>();
    items.forEach(item -> schemas.add(out.schema(item.use)));
    return Json.object(
        "type", "array", "prefixItems", schemas, "minItems", required, "maxItems", items.size());
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    Object written = in.unquoted(value);
    List<Node> nodes = new ArrayList<>();
    if (written instanceof List<?> array) {
      for (Object each : array) {
        int i = nodes.size();
        nodes.add(
            i < items.size() ? items.get(i).use.read(each, at.child(i, i), in) : Json.node(each));
      }
    } else if (asObject && written instanceof Map<?, ?> object) {
      for (Field item : items) {
        nodes.add(item.use.read(object.get(item.key()), at.child(nodes.size(), item.key()), in));
      }
    } else if (asObject) {
      in.report(at, Issue.INVALID_TYPE, "must be an object");
    } else {
      return Json.node(value);
    }
    return new Node(nodes, null);
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    if (asObject) {
      return new RecordShape(items, null).fits(value, in);
    }
    return value instanceof List<?> array
        && array.size() >= required
        && array.size() <= items.size()
        && IntStream.range(0, array.size()).allMatch(i -> items.get(i).use.fits(array.get(i), in));
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return items.stream().map(item -> item.use).toList();
  }
}
