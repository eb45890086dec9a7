package dev.assay.schema;

import static dev.assay.schema.Keywords.append;
import static dev.assay.schema.Keywords.list;
import static dev.assay.schema.Keywords.map;

import dev.assay.report.JsonText;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.Booleans;
import dev.assay.scalar.Decimals;
import dev.assay.schema.Tags.Tag;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a whole JSON Schema of a descriptor: the root in place, and each other declared type under
 * {@code $defs}.
 */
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

  /** The descriptors being written in place, which a transformer's input can lead back to. */
  private List<Descriptor> inlined = new ArrayList<>();

  private SchemaLinker() {}

  public static Map<String, Object> link(Descriptor root) {
    SchemaLinker linker = new SchemaLinker();
    Map<String, Object> schema =
        map(Map.of("$schema", "https://json-schema.org/draft/2020-12/schema"));
    Class<?> type = root.declaredType();
    if (type != null) {
      schema.put("title", type.getSimpleName());
      linker.references.put(use(root, root.isCoerced(), null), "#");
    }
    schema.putAll(linker.body(root, false, null));
    if (!linker.definitions.isEmpty()) {
      schema.put("$defs", linker.definitions);
    }
    return schema;
  }

  /** Returns all that one parser reads, with the keys that it drops and its union's tag. */
  private Map<String, Object> body(Descriptor value, boolean coerced, @Nullable Tag tag) {
    Map<String, Object> body = schema(value, coerced, null);
    if (body.containsKey("additionalProperties") && body.containsKey("properties")) {
      Map<String, Object> properties = map(body.get("properties"));
      addIgnored(value, "", !coerced && !value.isCoerced(), properties);
      body.put("properties", properties);
    }
    if (tag != null) {
      tag.addTo(body);
    }
    return body;
  }

  private static void addIgnored(
      Descriptor object, String prefix, boolean exactTag, Map<String, Object> properties) {
    for (Member member : object.members()) {
      if (member.role() == Member.Role.IGNORED) {
        List<Member> tag = member.value().members();
        properties.putIfAbsent(
            prefix + member.key(),
            exactTag && !tag.isEmpty()
                ? Tags.ofOwn(tag.get(0))
                : Map.of("description", "Ignored."));
      }
    }
    for (Member member : object.members()) {
      if (member.role() == Member.Role.FLATTENED) {
        addIgnored(member.value().target(), prefix + member.key(), false, properties);
      }
    }
  }

  private Map<String, Object> schema(
      Descriptor value, boolean inheritsCoercion, @Nullable Tag tag) {
    boolean coerced = inheritsCoercion || value.isCoerced();
    Map<String, Object> notes = map(value.notes());
    Map<String, Object> schema = ShapeKeywords.of(value);
    // Schema text from 0.1.0 lists these itself, since it does not name the Java type.
    List<Object> coercedTypes =
        value.keywords() == null
            ? ScalarKeywords.coercedTypes(value)
            : list(schema.remove("$coerced"));
    if (value.kind() == Descriptor.Kind.REFERENCE) {
      schema = refer(value.target(), coerced, tag);
      fitNotes(notes, target(schema));
    } else {
      linkChildren(schema, value, coerced);
    }
    if (value.isOneOrMany()) {
      schema = Keywords.either(schema, schema(value.item(), coerced, null));
    }
    if (coerced && !coercedTypes.isEmpty()) {
      schema = Keywords.admitting(schema, coercedTypes);
    }
    if (value.isNullable()) {
      schema = Keywords.admitting(schema, List.of("null"));
    }
    if (!value.nullTexts().isEmpty()) {
      schema =
          Keywords.either(
              schema, coerced ? Keywords.typed("string") : Map.of("enum", value.nullTexts()));
    } else if (value.isNullable() && coerced && coercedTypes.isEmpty()) {
      Map<String, Object> blank = Keywords.typed("string");
      blank.put("pattern", BLANK);
      schema = Keywords.either(schema, blank);
    }
    if (value.holdsIssues()) {
      schema = Keywords.either(schema, Map.of());
    }
    // The notes stand first, and win.
    Map<String, Object> whole = map(notes);
    whole.putAll(schema);
    whole.putAll(notes);
    return whole;
  }

  private void linkChildren(Map<String, Object> schema, Descriptor owner, boolean coerced) {
    for (Map.Entry<String, Object> entry : schema.entrySet()) {
      String keyword = entry.getKey();
      if (entry.getValue() instanceof Descriptor child) {
        entry.setValue(schema(child, coerced, null));
      } else if (keyword.equals("prefixItems") || Keywords.BRANCHES.contains(keyword)) {
        List<Object> branches = new ArrayList<>();
        for (Object branch : list(entry.getValue())) {
          branches.add(branch(branch, owner, coerced));
        }
        entry.setValue(branches);
      }
    }
    if (schema.get("properties") instanceof List) {
      linkProperties(schema, owner, coerced);
    }
    // A key is text even where it is read as a number.
    Map<String, Object> keys = target(map(schema.get("propertyNames")));
    if (keys.size() < 2 || !"string".equals(keys.get("type"))) {
      schema.remove("propertyNames");
    }
    if (coerced && schema.containsKey("oneOf")) {
      // A coerced value may look like several of the branches.
      schema.put("anyOf", list(schema.remove("oneOf")));
      schema.remove("discriminator");
    } else if (schema.containsKey("discriminator")) {
      Tags.addMapping(schema, owner.members());
    }
  }

  private Map<String, Object> branch(Object branch, Descriptor owner, boolean coerced) {
    if (branch instanceof Member member) {
      Map<String, Object> schema = schema(member.value(), coerced, Tags.of(owner, member, coerced));
      if (member.role() == Member.Role.FALLBACK && owner.discriminator() == null) {
        // A fallback that is an object takes a bare tag too.
        schema = map(Map.of("anyOf", List.of(schema, Keywords.typed("string"))));
        if (!coerced) {
          Tags.excludeKnown(owner, schema);
        }
      }
      return schema;
    }
    Map<String, Object> keyRule = map(branch);
    linkChildren(keyRule, owner, coerced);
    return keyRule;
  }

  private void linkProperties(Map<String, Object> schema, Descriptor object, boolean coerced) {
    Map<String, Object> properties = new LinkedHashMap<>();
    for (Member member : object.members()) {
      Descriptor value = member.value();
      if (member.isKeyed()) {
        for (String key : member.keys()) {
          properties.put(key, schema(value, coerced, null));
        }
      } else if (member.role() == Member.Role.FLATTENED) {
        Map<String, Object> part =
            Keywords.prefixed(
                schema(value.target(), coerced || value.isCoerced(), null), member.key());
        for (Map.Entry<String, Object> inner : map(part.get("properties")).entrySet()) {
          Map<String, Object> property = map(inner.getValue());
          if (value.isSecret() || value.target().isSecret()) {
            property.put("writeOnly", true);
            property.remove("default");
          }
          if (value.notes().containsKey("deprecated")) {
            property.put("deprecated", value.notes().get("deprecated"));
          }
          properties.put(inner.getKey(), property);
        }
        append(schema, "required", part.get("required"));
        append(schema, "allOf", part.get("allOf"));
      }
    }
    schema.put("properties", properties);
  }

  /** Returns a reference to a type, its schema, or an empty schema where that would not end. */
  private Map<String, Object> refer(Descriptor value, boolean coerced, @Nullable Tag tag) {
    Class<?> type = value.declaredType();
    if (type == null) {
      boolean cyclic = inlined.contains(value);
      inlined.add(value);
      Map<String, Object> body = cyclic ? map(null) : body(value, coerced, tag);
      inlined.remove(inlined.size() - 1);
      return body;
    }
    // A member's own coercion does not reach its tag, which the union reads.
    boolean coercesItself = tag == null && value.isCoerced();
    List<Object> use = use(value, coerced || coercesItself, tag);
    String reference = references.get(use);
    if (reference == null) {
      List<Object> before = list(growth.get(type));
      List<Object> depths = list(before);
      int depth = Definitions.depth(use);
      if (depths.isEmpty() || depth > (Integer) depths.get(depths.size() - 1)) {
        depths.add(depth);
      }
      if (depths.size() > MAX_GROWTH) {
        return map(null);
      }
      String label = Definitions.label(value) + (coerced && !coercesItself ? "Coerced" : "");
      String name = Definitions.freeName(type, label, definitions.keySet());
      reference = "#/$defs/" + URLEncoder.encode(name, StandardCharsets.UTF_8);
      references.put(use, reference);
      // Takes the name, and its place in the order, before the types below it do.
      definitions.put(name, true);
      List<Descriptor> outer = inlined;
      inlined = new ArrayList<>();
      growth.put(type, depths);
      Map<String, Object> body = body(value, coerced, tag);
      growth.put(type, before);
      inlined = outer;
      definitions.put(name, body);
      targets.put(reference, body);
    }
    return map(Map.of("$ref", reference));
  }

  /** Returns what is equal for two uses of types if they can share a definition. */
  private static List<Object> use(Descriptor value, boolean coerced, @Nullable Tag tag) {
    return List.of(Definitions.identity(value, List.of()), coerced, tag == null ? "" : tag);
  }

  private Map<String, Object> target(Map<String, Object> schema) {
    Object target = targets.get(schema.get("$ref"));
    return target == null ? schema : map(target);
  }

  /** The build cannot see what a type from another jar is read from, or whether it is secret. */
  private static void fitNotes(Map<String, Object> notes, Map<String, Object> target) {
    Object fallback = notes.remove("default");
    if (fallback != null && !JsonText.compact(target).contains("\"writeOnly\":true")) {
      notes.put("default", retyped(fallback, target));
    }
    for (Object example : list(notes.remove("examples"))) {
      append(notes, "examples", List.of(retyped(example, target)));
    }
  }

  /** Returns text as the boolean or the number that it spells, if the target takes no text. */
  private static Object retyped(Object value, Map<String, Object> target) {
    List<Object> types = list(target.get("type"));
    if (!(value instanceof String text) || types.isEmpty() || types.contains("string")) {
      return value;
    }
    Object read =
        types.contains("boolean") ? Booleans.parse(text) : Decimals.parse(Blanks.trim(text), null);
    return read instanceof Boolean || read instanceof BigDecimal ? read : value;
  }
}
