package dev.assay.llm;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.openai.core.JsonSchemaValidator;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Judges the text of a schema by the providers' published rules. It shares nothing with the module.
 */
final class ProviderRules {
  private static final Set<String> CLAUDE_KEYWORDS =
      Set.of(
          "type",
          "description",
          "enum",
          "const",
          "anyOf",
          "$ref",
          "$defs",
          "default",
          "properties",
          "required",
          "additionalProperties",
          "items",
          "minItems",
          "format",
          "pattern");
  private static final Set<String> GEMINI_KEYWORDS =
      Set.of(
          "$id",
          "$defs",
          "$ref",
          "$anchor",
          "type",
          "format",
          "title",
          "description",
          "enum",
          "items",
          "prefixItems",
          "minItems",
          "maxItems",
          "minimum",
          "maximum",
          "anyOf",
          "oneOf",
          "properties",
          "additionalProperties",
          "required");
  private static final Set<String> FORMATS =
      Set.of("date-time", "time", "date", "duration", "email", "hostname", "ipv4", "ipv6", "uuid");

  private final JsonNode root;
  private final List<String> faults = new ArrayList<>();

  private ProviderRules(JsonNode root) {
    this.root = root;
  }

  static List<String> faults(Provider provider, String schema) {
    ProviderRules rules = new ProviderRules(tree(schema));
    rules.require(rules.root.path("type").asText().equals("object"), "the root is no object");
    rules.require(!rules.root.has("$schema"), "LangChain4j cannot read $schema");
    switch (provider) {
      case OPENAI -> rules.openAi();
      case ANTHROPIC -> rules.anthropic();
      case GEMINI -> rules.gemini();
      case MCP -> {}
    }
    return rules.faults;
  }

  static JsonNode tree(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** OpenAI's SDK has a validator, which leaves formats and the keywords beside a reference. */
  private void openAi() {
    ObjectNode marked = root.deepCopy();
    marked.put("$schema", "https://json-schema.org/draft/2020-12/schema");
    faults.addAll(JsonSchemaValidator.Companion.create().validate(marked).errors());
    // OpenAI's guide makes a reference nullable so, but the SDK's own generator never does.
    faults.removeIf(
        fault -> fault.matches(".*/anyOf\\[\\d+]/type: Unsupported 'type' value: 'null'."));
    for (JsonNode schema : all(root).toList()) {
      require(!schema.has("$ref") || schema.size() == 1, "keywords beside " + schema);
      require(
          !schema.has("format") || FORMATS.contains(schema.get("format").asText()),
          "format of " + schema);
    }
  }

  private void anthropic() {
    int optional = 0;
    int unions = 0;
    for (JsonNode schema : all(root).toList()) {
      schema.fieldNames().forEachRemaining(key -> require(CLAUDE_KEYWORDS.contains(key), key));
      require(schema.path("minItems").asInt() <= 1, "minItems");
      require(!schema.has("anyOf") || !schema.has("type"), "anyOf beside type");
      require(!schema.path("pattern").asText().matches(".*(\\(\\?[=!<]|\\\\b).*"), "pattern");
      require(!schema.has("$ref") || !leadsTo(schema, schema, false, new HashSet<>()), "recursion");
      if (schema.path("type").asText().equals("object")) {
        require(schema.path("additionalProperties").toString().equals("false"), "an open object");
        optional += schema.path("properties").size() - schema.path("required").size();
      }
      unions += schema.has("anyOf") || schema.path("type").isArray() ? 1 : 0;
    }
    require(optional <= 24, optional + " optional parameters");
    require(unions <= 16, unions + " unions");
  }

  private void gemini() {
    for (JsonNode schema : all(root).toList()) {
      schema.fieldNames().forEachRemaining(key -> require(GEMINI_KEYWORDS.contains(key), key));
      schema
          .path("enum")
          .forEach(value -> require(value.isTextual() || value.isNumber(), "enum of " + value));
      if (schema.has("$ref")) {
        require(schema.size() == 1, "keywords beside " + schema);
        require(!leadsTo(schema, schema, true, new HashSet<>()), "a required cycle");
      }
    }
  }

  private boolean leadsTo(
      JsonNode from, JsonNode reference, boolean onlyRequired, Set<String> seen) {
    if (!from.has("$ref")) {
      return parts(from, onlyRequired)
          .anyMatch(part -> part.equals(reference) || leadsTo(part, reference, onlyRequired, seen));
    }
    String target = from.get("$ref").asText();
    return seen.add(target) && leadsTo(root.at(target.substring(1)), reference, onlyRequired, seen);
  }

  private static Stream<JsonNode> all(JsonNode schema) {
    Stream<JsonNode> inside =
        Stream.concat(parts(schema, false), schema.path("$defs").valueStream());
    return Stream.concat(Stream.of(schema), inside.flatMap(ProviderRules::all));
  }

  private static Stream<JsonNode> parts(JsonNode schema, boolean onlyRequired) {
    List<String> required = schema.path("required").valueStream().map(JsonNode::asText).toList();
    return Stream.of(
            schema
                .path("properties")
                .propertyStream()
                .filter(property -> !onlyRequired || required.contains(property.getKey()))
                .map(Map.Entry::getValue),
            schema.path("anyOf").valueStream(),
            schema.path("prefixItems").valueStream(),
            Stream.of(schema.path("items"), schema.path("additionalProperties"))
                .filter(JsonNode::isObject))
        .flatMap(part -> part);
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
