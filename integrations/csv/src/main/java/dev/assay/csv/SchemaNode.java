package dev.assay.csv;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A place in a parser's JSON Schema, with references followed. */
final class SchemaNode {
  private static final String DEFINITIONS = "#/$defs/";

  private final Map<?, ?> root;
  private final Map<?, ?> keywords;

  private SchemaNode(Map<?, ?> root, Map<?, ?> keywords) {
    this.root = root;
    this.keywords = keywords;
  }

  static SchemaNode of(Parser<?> parser) {
    Options unlimited = Options.defaults().withMaxDepth(1000).withMaxBytes(Integer.MAX_VALUE);
    Object schema =
        Primitives.any().parse(Input.json(parser.jsonSchema()), unlimited).orElseThrow();
    return new SchemaNode(map(schema), map(schema));
  }

  /** Returns this schema and all that it refers to or chooses from. */
  List<SchemaNode> forms() {
    Set<SchemaNode> forms = new LinkedHashSet<>();
    Deque<SchemaNode> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      SchemaNode form = open.remove();
      if (forms.add(form)) {
        open.addAll(form.choices());
        open.addAll(form.parts());
      }
    }
    return List.copyOf(forms);
  }

  /** Returns the schemas of which one must hold. */
  List<SchemaNode> choices() {
    return nodes(keywords.get(has("oneOf") ? "oneOf" : "anyOf"));
  }

  /** Returns the schemas that must all hold. */
  List<SchemaNode> parts() {
    return nodes(keywords.get("allOf"));
  }

  boolean has(String keyword) {
    return keywords.containsKey(keyword);
  }

  List<String> names() {
    return map(keywords.get("properties")).keySet().stream().map(String::valueOf).toList();
  }

  List<String> required() {
    return list(keywords.get("required")).stream().map(String::valueOf).toList();
  }

  SchemaNode property(String name) {
    Object named = map(keywords.get("properties")).get(name);
    return node(named != null ? named : keywords.get("additionalProperties"));
  }

  /** Returns the schema of the values under keys that have no name here, if they are kept. */
  @Nullable SchemaNode others() {
    return keywords.get("additionalProperties") instanceof Map<?, ?> others ? node(others) : null;
  }

  boolean rejectsOthers() {
    return keywords.get("additionalProperties") instanceof Boolean allowed && !allowed;
  }

  SchemaNode item(int index) {
    List<?> tuple = list(keywords.get("prefixItems"));
    return node(index < tuple.size() ? tuple.get(index) : keywords.get("items"));
  }

  /** Returns the forms of all the items of a list or a tuple. */
  List<SchemaNode> items() {
    return IntStream.rangeClosed(0, list(keywords.get("prefixItems")).size())
        .mapToObj(this::item)
        .flatMap(item -> item.forms().stream())
        .toList();
  }

  /** Returns the type, or none. Those after the first are null or come by coercion. */
  String type() {
    Object type = keywords.get("type");
    return String.valueOf(type instanceof List<?> types ? types.get(0) : type == null ? "" : type);
  }

  /** Returns whether this is the schema of {@code Object}, which takes any keys. */
  boolean takesAnything() {
    return list(keywords.get("type")).containsAll(List.of("object", "array", "string"));
  }

  /** Places are equal by identity: comparing whole schemas would be slow. */
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other instanceof SchemaNode that && keywords == that.keywords;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(keywords);
  }

  private List<SchemaNode> nodes(@Nullable Object schemas) {
    return list(schemas).stream().map(this::node).toList();
  }

  private SchemaNode node(@Nullable Object schema) {
    if (!(map(schema).get("$ref") instanceof String reference)) {
      return new SchemaNode(root, map(schema));
    }
    if (!reference.startsWith(DEFINITIONS)) {
      return new SchemaNode(root, root);
    }
    String name = reference.substring(DEFINITIONS.length());
    return node(map(root.get("$defs")).get(URLDecoder.decode(name, StandardCharsets.UTF_8)));
  }

  private static Map<?, ?> map(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> list ? list : List.of();
  }
}
