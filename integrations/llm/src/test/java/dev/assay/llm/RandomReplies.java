package dev.assay.llm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Plays a model: writes a value from the text of a schema alone. */
final class RandomReplies {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** Each free text that it wrote. No two are alike. */
  final List<String> words = new ArrayList<>();

  private final JsonNode root;
  private final Random random;

  RandomReplies(JsonNode root, long seed) {
    this.root = root;
    random = new Random(seed);
  }

  JsonNode value(JsonNode schema, int depth) {
    boolean brief = depth > 5;
    if (schema.has("$ref")) {
      return value(root.at(schema.get("$ref").asText().substring(1)), depth);
    }
    JsonNode choices = schema.has("anyOf") ? schema.get("anyOf") : schema.path("enum");
    if (!choices.isEmpty()) {
      JsonNode choice = choices.get(brief ? choices.size() - 1 : random.nextInt(choices.size()));
      return schema.has("anyOf") ? value(choice, depth) : choice;
    }
    return switch (schema.get("type").asText()) {
      case "null" -> NODES.nullNode();
      case "boolean" -> NODES.booleanNode(random.nextBoolean());
      case "integer", "number" -> NODES.numberNode(1 + random.nextInt(99));
      case "string" -> NODES.textNode(word());
      case "array" -> array(schema, depth, brief);
      default -> object(schema, depth, brief);
    };
  }

  private JsonNode array(JsonNode schema, int depth, boolean brief) {
    ArrayNode array = NODES.arrayNode();
    int size = schema.path("minItems").asInt() + (brief ? 0 : random.nextInt(2));
    for (int i = 0; i < size; i++) {
      array.add(
          value(
              schema.has("items") ? schema.get("items") : schema.get("prefixItems").get(i),
              depth + 1));
    }
    return array;
  }

  private JsonNode object(JsonNode schema, int depth, boolean brief) {
    ObjectNode object = NODES.objectNode();
    List<String> required = schema.path("required").valueStream().map(JsonNode::asText).toList();
    for (Map.Entry<String, JsonNode> property : schema.path("properties").properties()) {
      if (required.contains(property.getKey()) || (!brief && random.nextBoolean())) {
        object.set(property.getKey(), value(property.getValue(), depth + 1));
      }
    }
    if (schema.get("additionalProperties").isObject() && !brief) {
      object.set(word(), value(schema.get("additionalProperties"), depth + 1));
    }
    return object;
  }

  private String word() {
    words.add("w" + words.size() + "w");
    return words.get(words.size() - 1);
  }
}
