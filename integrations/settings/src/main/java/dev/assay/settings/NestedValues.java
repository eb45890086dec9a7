package dev.assay.settings;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Puts a tree of nodes, from a file or from JSON in a variable, under the record's own keys. */
final class NestedValues {
  /**
   * Gives the value of a node, taken as a single one. Of a list's value, only the origin is used.
   */
  private final BiFunction<Node, List<Object>, Value> single;

  private final Options options;

  NestedValues(BiFunction<Node, List<Object>, Value> single, Options options) {
    this.single = single;
    this.options = options;
  }

  /**
   * Reads text in the place of a list, a map or a record as JSON, if it is well-formed and of that
   * kind.
   */
  static Value readJson(Value value, InputShape shape, Options options) {
    if (!(value instanceof Value.Text text) || shape.isText()) {
      return value;
    }
    String json = text.text().strip();
    boolean fits = json.startsWith("[") ? shape.isList() : json.startsWith("{") && shape.hasKeys();
    Result<ParsedFile> document = fits ? JsonFile.read(json, options) : null;
    if (document == null || !document.isOk()) {
      return value;
    }
    return new NestedValues(
            (node, path) ->
                node.value() == null || node.value() instanceof List
                    ? new Value.Typed(null, text.origin())
                    : text.with(node.value().toString()),
            options)
        .convert(document.orElseThrow().root(), List.of(), shape);
  }

  Value convert(Node node, List<Object> path, InputShape shape) {
    List<Map.Entry<String, Node>> written = node.members();
    if (written != null) {
      Map<String, Value> members = new LinkedHashMap<>();
      for (Map.Entry<String, Node> member : written) {
        InputShape.Field field = shape.field(member.getKey());
        InputShape below = shape.under(member.getKey());
        Value value = convert(member.getValue(), Lists.plus(path, member.getKey()), below);
        if (!isAbsent(value, below)) {
          members.merge(field == null ? member.getKey() : field.key(), value, Value::duplicate);
        }
      }
      Set<String> octalKeys =
          written.stream()
              .filter(Node::hasOctalKey)
              .map(Map.Entry::getKey)
              .collect(Collectors.toSet());
      return new Value.Section(members, true, octalKeys);
    }
    Value value = single.apply(node, path);
    if (node.value() instanceof List<?> nodes) {
      List<Value> items = new ArrayList<>();
      for (int i = 0; i < nodes.size(); i++) {
        items.add(convert((Node) nodes.get(i), Lists.plus(path, i), shape.item(i)));
      }
      return new Value.Items(items, value.origin());
    }
    return readJson(value, shape, options);
  }

  /**
   * A YAML section whose lines are all commented out is null, which only clears an optional one.
   */
  private static boolean isAbsent(Value value, InputShape shape) {
    if (value instanceof Value.Typed typed) {
      return typed.value() == null && !shape.isNullable() && !shape.isText() && shape.hasKeys();
    }
    return value instanceof Value.Text text && text.text().isBlank();
  }
}
