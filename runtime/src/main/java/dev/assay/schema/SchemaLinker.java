package dev.assay.schema;

import static dev.assay.schema.Keywords.append;
import static dev.assay.schema.Keywords.list;
import static dev.assay.schema.Keywords.map;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Primitives;
import dev.assay.Result;
import dev.assay.report.JsonText;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Schema;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the parts of a schema, and resolves the additions that {@link Schema} lists. */
public final class SchemaLinker {
  /** How often a generic record may hold itself with ever deeper type arguments. */
  private static final int MAX_GROWTH = 3;

  private static final String BLANK = "^[\\s\\x1c-\\x1f\\x85\\xa0\\u1680-\\u3000\\ufeff]*$";

  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** The reference to each use of a type that has a definition. */
  private final Map<Object, String> references = new HashMap<>();

  /** The finished definition behind each reference. */
  private final Map<Object, Object> targets = new HashMap<>();

  /** For each type that is being defined, the depths to which its arguments have grown. */
  private final Map<Class<?>, List<Object>> growth = new HashMap<>();

  /** The parsers being written in place, which a transformer's wire can lead back to. */
  private List<Parser<?>> inlined = new ArrayList<>();

  private SchemaLinker() {}

  /** Returns the whole schema of a parser. */
  public static Map<String, Object> link(BaseParser<?> parser) {
    SchemaLinker linker = new SchemaLinker();
    Schema schema = parser.schema();
    Map<String, Object> root =
        map(Map.of("$schema", "https://json-schema.org/draft/2020-12/schema"));
    Class<?> type = schema.type();
    if (type != null) {
      root.put("title", type.getSimpleName());
      boolean coerced = text(schema).containsKey("$coerce");
      linker.references.put(use(parser, coerced, List.of()), "#");
    }
    root.putAll(linker.body(schema, false, List.of()));
    if (!linker.definitions.isEmpty()) {
      root.put("$defs", linker.definitions);
    }
    return root;
  }

  private static Map<String, Object> text(Schema schema) {
    Options unlimited = Options.defaults().withMaxDepth(1000);
    return map(Primitives.any().parse(Input.json(schema.json()), unlimited).orElseThrow());
  }

  private Map<String, Object> body(Schema schema, boolean coerced, List<Object> tag) {
    Map<String, Object> body = resolve(text(schema), schema, coerced);
    Map<String, Object> properties = map(body.get("properties"));
    for (Object key : list(body.remove("$ignored"))) {
      if (body.containsKey("additionalProperties")) {
        properties.putIfAbsent((String) key, Map.of("description", "Ignored."));
        body.put("properties", properties);
      }
    }
    if (!tag.isEmpty()) {
      Keywords.addTag(body, tag, coerced);
    }
    return body;
  }

  private Map<String, Object> resolve(@Nullable Object text, Schema owner, boolean inherited) {
    Map<String, Object> node = map(text);
    boolean coerced = node.remove("$coerce") != null || inherited;
    boolean nullable = node.remove("$nullable") != null;
    Object nullIf = node.remove("$nullIf");
    List<Object> further = list(node.remove("$coerced"));
    Map<String, Object> notes = map(node.remove("$notes"));
    if (node.get("$ref") instanceof Number index) {
      node = refer(owner.parts().get(index.intValue()), coerced, list(node.get("$tag")));
      fitNotes(notes, target(node));
    } else {
      resolveChildren(node, owner, coerced);
    }
    if (coerced && !further.isEmpty()) {
      node = Keywords.admitting(node, further);
    }
    if (nullable) {
      node = Keywords.admitting(node, List.of("null"));
    }
    if (nullIf != null) {
      node = Keywords.either(node, coerced ? Map.of("type", "string") : Map.of("enum", nullIf));
    } else if (nullable && coerced && further.isEmpty()) {
      Map<String, Object> blank = map(Map.of("type", "string"));
      blank.put("pattern", BLANK);
      node = Keywords.either(node, blank);
    }
    // The notes stand first, and win.
    Map<String, Object> resolved = map(notes);
    resolved.putAll(node);
    resolved.putAll(notes);
    return resolved;
  }

  private void resolveChildren(Map<String, Object> node, Schema owner, boolean coerced) {
    List<Object> members = list(node.get("oneOf"));
    for (Map.Entry<String, Object> entry : node.entrySet()) {
      Object value = entry.getValue();
      switch (entry.getKey()) {
        case "items", "additionalProperties", "propertyNames" ->
            entry.setValue(value instanceof Map ? resolve(value, owner, coerced) : value);
        case "prefixItems", "allOf", "anyOf", "oneOf" -> {
          List<Object> children = new ArrayList<>();
          for (Object child : list(value)) {
            children.add(resolve(child, owner, coerced));
          }
          entry.setValue(children);
        }
        default -> {}
      }
    }
    if (node.containsKey("properties")) {
      resolveProperties(node, owner, coerced);
    }
    // A key is text even where it is read as a number.
    Map<String, Object> keys = target(map(node.get("propertyNames")));
    if (keys.size() < 2 || !"string".equals(keys.get("type"))) {
      node.remove("propertyNames");
    }
    if (coerced && !members.isEmpty()) {
      // A coerced value may look like several of the branches.
      node.put("anyOf", list(node.remove("oneOf")));
      node.remove("discriminator");
    } else if (node.containsKey("discriminator")) {
      Map<String, Object> mapping = new LinkedHashMap<>();
      List<Object> resolved = list(node.get("oneOf"));
      for (int i = 0; i < members.size(); i++) {
        List<Object> tag = list(map(members.get(i)).get("$tag"));
        for (Object name : tag.subList(1, tag.size())) {
          mapping.put((String) name, map(resolved.get(i)).getOrDefault("$ref", "#"));
        }
      }
      Map<String, Object> discriminator = map(node.get("discriminator"));
      discriminator.put("mapping", mapping);
      node.put("discriminator", discriminator);
    }
  }

  private void resolveProperties(Map<String, Object> node, Schema owner, boolean coerced) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Map.Entry<String, Object> entry : map(node.get("properties")).entrySet()) {
      Map<String, Object> property = map(entry.getValue());
      if (property.get("$flatten") instanceof String prefix
          && property.get("$ref") instanceof Number index) {
        Schema schema = BaseParser.from(owner.parts().get(index.intValue())).schema();
        Map<String, Object> part =
            Keywords.prefixed(
                resolve(text(schema), schema, coerced || property.containsKey("$coerce")), prefix);
        boolean secret =
            part.containsKey("writeOnly") || map(property.get("$notes")).containsKey("writeOnly");
        for (Map.Entry<String, Object> inner : map(part.get("properties")).entrySet()) {
          Map<String, Object> value = map(inner.getValue());
          if (secret) {
            value.put("writeOnly", true);
            value.remove("default");
          }
          properties.put(inner.getKey(), value);
        }
        for (String keyword : List.of("required", "allOf", "$ignored")) {
          append(node, keyword, part.get(keyword));
        }
      } else {
        properties.put(entry.getKey(), resolve(property, owner, coerced));
      }
    }
    node.put("properties", properties);
  }

  /** Returns a reference to a part, the part itself, or an empty schema where it would not end. */
  private Map<String, Object> refer(Parser<?> parser, boolean inherited, List<Object> tag) {
    Schema schema = BaseParser.from(parser).schema();
    Class<?> type = schema.type();
    if (type == null) {
      boolean cyclic = inlined.contains(parser);
      inlined.add(parser);
      Map<String, Object> body = cyclic ? map(null) : body(schema, inherited, tag);
      inlined.remove(inlined.size() - 1);
      return body;
    }
    // A member's own coercion does not reach its tag, which the union reads.
    boolean coercesItself = tag.isEmpty() && text(schema).containsKey("$coerce");
    List<Object> use = use(parser, inherited || coercesItself, tag);
    String reference = references.get(use);
    if (reference == null) {
      List<Object> before = list(growth.get(type));
      List<Object> depths = list(before);
      int depth = depth(use);
      if (depths.isEmpty() || depth > (Integer) depths.get(depths.size() - 1)) {
        depths.add(depth);
      }
      if (depths.size() > MAX_GROWTH) {
        return map(null);
      }
      String name = freeName(type, label(schema) + (inherited && !coercesItself ? "Coerced" : ""));
      reference = "#/$defs/" + URLEncoder.encode(name, StandardCharsets.UTF_8);
      references.put(use, reference);
      definitions.put(name, true);
      List<Parser<?>> outer = inlined;
      inlined = new ArrayList<>();
      growth.put(type, depths);
      Map<String, Object> body = body(schema, inherited, tag);
      growth.put(type, before);
      inlined = outer;
      definitions.put(name, body);
      targets.put(reference, body);
    }
    return map(Map.of("$ref", reference));
  }

  /** Returns what is equal for two uses of parsers if they can share a definition. */
  private static List<Object> use(Parser<?> parser, boolean coerced, List<Object> tag) {
    return List.of(identity(parser, List.of()), coerced, tag);
  }

  private static List<Object> identity(Object parser, List<Object> enclosing) {
    Schema schema = ((BaseParser<?>) parser).schema();
    Class<?> type = schema.type();
    List<Object> identity = list(type != null ? type : schema.json());
    if (!enclosing.contains(parser)) {
      List<Object> path = list(enclosing);
      path.add(parser);
      for (Parser<?> part : type != null ? schema.arguments() : schema.parts()) {
        identity.add(identity(part, path));
      }
    }
    return identity;
  }

  private static int depth(List<?> identity) {
    int depth = 0;
    for (Object part : identity) {
      depth = Math.max(depth, part instanceof List<?> inner ? depth(inner) + 1 : 0);
    }
    return depth;
  }

  /** Returns such as {@code Page_Item} or {@code Page_string}. */
  private static String label(Schema schema) {
    Class<?> type = schema.type();
    if (type == null) {
      return text(schema).get("type") instanceof String name ? name : "value";
    }
    String label = type.getSimpleName();
    for (Parser<?> argument : schema.arguments()) {
      label += "_" + label(BaseParser.from(argument).schema());
    }
    return label;
  }

  private String freeName(Class<?> type, String label) {
    Class<?> outer = type.getEnclosingClass();
    String name =
        outer != null && definitions.containsKey(label)
            ? outer.getSimpleName() + "." + label
            : label;
    for (int number = 2; definitions.containsKey(name); number++) {
      name = label + "-" + number;
    }
    return name;
  }

  private Map<String, Object> target(Map<String, Object> node) {
    Object target = targets.get(node.get("$ref"));
    return target == null ? node : map(target);
  }

  /** What a type from another jar is read from, and whether it is secret, is first known here. */
  private static void fitNotes(Map<String, Object> notes, Map<String, Object> target) {
    Object fallback = notes.remove("default");
    if (fallback != null && !JsonText.compact(target).contains("\"writeOnly\":true")) {
      notes.put("default", typed(fallback, target));
    }
    for (Object example : list(notes.remove("examples"))) {
      append(notes, "examples", List.of(typed(example, target)));
    }
  }

  private static Object typed(Object value, Map<String, Object> target) {
    List<Object> types = list(target.get("type"));
    if (!(value instanceof String) || types.isEmpty() || types.contains("string")) {
      return value;
    }
    Parser<?> parser = types.contains("boolean") ? Primitives.bool() : Primitives.decimal();
    Result<?> read = parser.parse(Input.of(value), Options.defaults().withCoercion(true));
    return read.isOk() ? read.orElseThrow() : value;
  }
}
