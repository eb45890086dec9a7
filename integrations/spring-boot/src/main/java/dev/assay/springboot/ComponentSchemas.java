package dev.assay.springboot;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.assay.Encoder;
import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Introspection;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContextImpl;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** Puts Assay's schemas among the components of one OpenAPI document. */
final class ComponentSchemas {
  private static final Pattern ILLEGAL_IN_NAME = Pattern.compile("[^a-zA-Z0-9._-]");

  private final Components components;

  /** The definitions that were added, by their names in the document. */
  private final Map<String, JsonNode> added = new HashMap<>();

  private final Map<Definition, String> names = new HashMap<>();

  /** A definition with all that it refers to. Equal ones share one component. */
  private record Definition(String name, Map<String, JsonNode> definitions) {}

  ComponentSchemas(Components components) {
    this.components = components;
  }

  /** Returns the schema of a parseable type, or of a class that holds one. */
  Schema<?> describe(ResolvableType type) {
    return TypeGraph.containsParseable(type) && !Parseables.hasParser(type)
        ? describeWrapper(type, Parseables::isParseable, this::describe)
        : model(link(Parseables.parser(type)));
  }

  /** Returns the schema of a response that is encodable, or holds a type that is. */
  Schema<?> describeOutput(ResolvableType type) {
    Encoder<Object> encoder = Encodables.forType(type).orElse(null);
    if (encoder != null) {
      return model(linkItem(BaseEncoder.from(encoder.withoutSecrets().list()).descriptor()));
    }
    // A generic record whose arguments have no encoder cannot be written either.
    return Introspection.isEncodable(type.toClass())
        ? new JsonSchema()
        : describeWrapper(type, Introspection::isEncodable, this::describeOutput);
  }

  /** Returns a parser's schema, whose references lead to the components that this adds. */
  JsonNode link(Parser<?> parser) {
    return linkItem(BaseParser.from(parser.list()).descriptor());
  }

  /** Takes the descriptor of a list, because only there does the record itself get a definition. */
  private JsonNode linkItem(Descriptor ofList) {
    JsonNode list = Json31.mapper().valueToTree(Introspection.jsonSchema(ofList));
    list.path("$defs").forEach(ComponentSchemas::removeHidden);
    return add(list.path("$defs"), list.path("items"));
  }

  /** Removes the properties that swagger's {@code @Schema} hides. */
  private static void removeHidden(JsonNode record) {
    if (record.get("properties") instanceof ObjectNode properties) {
      List<String> hidden =
          properties.properties().stream()
              .filter(property -> property.getValue().path("x-hidden").asBoolean())
              .map(Map.Entry::getKey)
              .toList();
      properties.remove(hidden);
      for (Iterator<JsonNode> required = record.path("required").elements(); required.hasNext(); ) {
        if (hidden.contains(required.next().asText())) {
          required.remove();
        }
      }
    }
  }

  /** Returns the default of a named value, which Spring has as text, as a value of its schema. */
  Object defaultValue(String text, Schema<?> schema) {
    return typed(text, Json31.mapper().valueToTree(schema));
  }

  private Object typed(String text, JsonNode schema) {
    JsonNode target = target(schema);
    return switch (target.path("type").asText()) {
      case "array" ->
          Stream.of(StringUtils.tokenizeToStringArray(text, ","))
              .map(item -> typed(item, target.path("items")))
              .toList();
      case "integer", "number", "boolean" -> Primitives.any().parse(Input.json(text)).orElse(text);
      default -> text;
    };
  }

  /** Adds definitions under free names, and returns a schema that refers to them by those. */
  JsonNode add(JsonNode definitions, JsonNode schema) {
    Map<String, String> references = new HashMap<>();
    Map<String, JsonNode> fresh = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> definition : definitions.properties()) {
      Definition identity = new Definition(definition.getKey(), new HashMap<>());
      collect(definition.getKey(), definitions, identity.definitions());
      String name = names.get(identity);
      if (name == null) {
        name = freeName(definition.getKey());
        names.put(identity, name);
        fresh.put(name, definition.getValue());
      }
      references.put(local(definition.getKey()), Components.COMPONENTS_SCHEMAS_REF + name);
    }
    fresh.forEach(
        (name, definition) -> {
          JsonNode linked = relinked(definition, references);
          added.put(name, linked);
          components.addSchemas(name, model(linked));
        });
    return relinked(schema, references);
  }

  /** Returns what a reference leads to, or the schema itself if it is none. */
  JsonNode target(JsonNode schema) {
    String reference = schema.path("$ref").asText("");
    return added.getOrDefault(reference.substring(reference.lastIndexOf('/') + 1), schema);
  }

  static Schema<?> model(JsonNode schema) {
    return Json31.mapper().convertValue(schema, Schema.class);
  }

  static JsonNode read(String json) {
    try {
      return Json31.mapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("A schema is not JSON", e);
    }
  }

  private static void collect(String name, JsonNode definitions, Map<String, JsonNode> found) {
    if (found.putIfAbsent(name, definitions.get(name)) == null) {
      List<String> references = definitions.get(name).findValuesAsText("$ref");
      for (Map.Entry<String, JsonNode> other : definitions.properties()) {
        if (references.contains(local(other.getKey()))) {
          collect(other.getKey(), definitions, found);
        }
      }
    }
  }

  /** If a record is also a response, its output schema has taken the plain name. */
  private String freeName(String definition) {
    String legal = ILLEGAL_IN_NAME.matcher(definition).replaceAll("_");
    String name = legal;
    for (int attempt = 1; isTaken(name); attempt++) {
      name = legal + "Input" + (attempt == 1 ? "" : attempt);
    }
    return name;
  }

  private boolean isTaken(String name) {
    return names.containsValue(name)
        || (components.getSchemas() != null && components.getSchemas().containsKey(name));
  }

  private static String local(String definition) {
    return "#/$defs/" + URLEncoder.encode(definition, StandardCharsets.UTF_8);
  }

  /** References stand under {@code $ref}, and under any key in a discriminator's mapping. */
  private static JsonNode relinked(JsonNode node, Map<String, String> references) {
    if (node instanceof ObjectNode object) {
      ObjectNode copy = object.objectNode();
      object.properties().forEach(e -> copy.set(e.getKey(), relinked(e.getValue(), references)));
      return copy;
    }
    if (node instanceof ArrayNode array) {
      ArrayNode copy = array.arrayNode();
      array.forEach(item -> copy.add(relinked(item, references)));
      return copy;
    }
    String reference = references.get(node.asText());
    return reference == null ? node : TextNode.valueOf(reference);
  }

  /**
   * Lets swagger describe a class that is not parseable, with Assay's schemas for the types inside.
   */
  private Schema<?> describeWrapper(
      ResolvableType wrapper,
      Predicate<Class<?>> isAssayType,
      Function<ResolvableType, Schema<?>> assaySchema) {
    List<ModelConverter> converters = new ArrayList<>();
    converters.add(
        (type, context, chain) -> {
          JavaType part = Json31.mapper().constructType(type.getType());
          return isAssayType.test(part.getRawClass())
              ? assaySchema.apply(resolvable(part))
              : chain.next().resolve(type, context, chain);
        });
    converters.addAll(ModelConverters.getInstance(true).getConverters());
    ModelConverterContextImpl context = new ModelConverterContextImpl(converters);
    Schema<?> schema =
        context.resolve(new AnnotatedType(Parseables.concrete(wrapper)).resolveAsRef(true));
    ObjectNode definitions = Json31.mapper().createObjectNode();
    Map<String, String> toLocal = new HashMap<>();
    context
        .getDefinedModels()
        .forEach(
            (name, model) -> {
              // Swagger also lists a property's schema under the property's name.
              if (model.get$ref() == null) {
                definitions.set(name, Json31.mapper().valueToTree(model));
                toLocal.put(Components.COMPONENTS_SCHEMAS_REF + name, local(name));
              }
            });
    return model(
        add(
            relinked(definitions, toLocal),
            relinked(Json31.mapper().valueToTree(schema), toLocal)));
  }

  private static ResolvableType resolvable(JavaType type) {
    if (type.isArrayType()) {
      return ResolvableType.forArrayComponent(resolvable(type.getContentType()));
    }
    ResolvableType[] arguments =
        type.getBindings().getTypeParameters().stream()
            .map(ComponentSchemas::resolvable)
            .toArray(ResolvableType[]::new);
    return arguments.length == 0
        ? ResolvableType.forClass(type.getRawClass())
        : ResolvableType.forClassWithGenerics(type.getRawClass(), arguments);
  }
}
