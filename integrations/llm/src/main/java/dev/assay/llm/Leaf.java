package dev.assay.llm;

import dev.assay.spi.Node;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that the model writes just as the parser reads it.
 *
 * @param types its JSON types
 * @param keywords its constraints, as far as the provider takes them
 * @param choices all the values that it may have, or none if they are not listed
 */
record Leaf(List<String> types, Map<String, Object> keywords, List<?> choices) implements Shape {
  static final List<String> ANY = List.of("object", "array", "string", "number", "boolean");

  @Override
  public Map<String, Object> schema(SchemaWriter out) {
    Map<String, Object> schema = Json.object("type", types.size() == 1 ? types.get(0) : types);
    schema.putAll(keywords);
    if (keywords.containsKey("enum")) {
      out.countEnum(choices);
    }
    return schema;
  }

  @Override
  public Node read(Object value, Place at, ReplyReader in) {
    return Json.node(respelled(value));
  }

  /** Providers do not promise the case of an enum's value, so one that fits no other is taken. */
  Object respelled(Object value) {
    if (!(value instanceof String text) || choices.contains(text)) {
      return value;
    }
    List<?> alike =
        choices.stream()
            .filter(choice -> choice instanceof String name && name.equalsIgnoreCase(text))
            .toList();
    return alike.size() == 1 ? alike.get(0) : value;
  }

  @Override
  public boolean fits(Object value, ReplyReader in) {
    if (value instanceof Number) {
      BigDecimal number = new BigDecimal(value.toString());
      return (types.contains("number")
              || (types.contains("integer") && number.stripTrailingZeros().scale() <= 0))
          && (choices.isEmpty()
              || choices.stream()
                  .anyMatch(choice -> new BigDecimal(choice.toString()).compareTo(number) == 0));
    }
    String type =
        value instanceof String
            ? "string"
            : value instanceof Boolean ? "boolean" : value instanceof List ? "array" : "object";
    return types.contains(type) && (choices.isEmpty() || choices.contains(value));
  }

  /** Returns whether a value is one of the choices, in any case. */
  boolean names(@Nullable Object value) {
    return value != null
        && choices.stream()
            .anyMatch(choice -> choice.toString().equalsIgnoreCase(value.toString()));
  }

  @Override
  public List<ShapeUse> requiredParts() {
    return List.of();
  }
}
