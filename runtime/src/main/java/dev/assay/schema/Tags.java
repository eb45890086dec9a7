package dev.assay.schema;

import static dev.assay.schema.Keywords.append;
import static dev.assay.schema.Keywords.list;
import static dev.assay.schema.Keywords.map;
import static dev.assay.schema.Keywords.typed;

import dev.assay.scalar.Decimals;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The schemas of an enum's names and of a union's tags. */
final class Tags {
  /**
   * What a union adds to one member's object.
   *
   * @param schema what the tag must be
   * @param required false for the member that a missing tag means
   */
  record Tag(String key, Map<String, Object> schema, boolean required) {
    /** Puts the tag first among a member's keys. */
    void addTo(Map<String, Object> member) {
      Map<String, Object> properties = map(Map.of(key, schema));
      properties.putAll(map(member.get("properties")));
      properties.put(key, schema);
      member.put("properties", properties);
      if (required) {
        append(member, "required", member.put("required", List.of(key)));
      }
    }
  }

  private Tags() {}

  static String jsonType(Descriptor owner) {
    Class<?> type = owner.tagType();
    return type == Long.class ? "integer" : type == Boolean.class ? "boolean" : "string";
  }

  /** Returns a member's key and aliases as they are written. */
  static List<Object> values(Descriptor owner, Member member) {
    List<Object> values = new ArrayList<>();
    for (String key : member.keys()) {
      values.add(owner.tagValue(key));
    }
    return values;
  }

  /** Returns the values of all members but the fallback. */
  static List<Object> known(Descriptor owner) {
    List<Object> values = new ArrayList<>();
    for (Member member : owner.members()) {
      values.addAll(member.role() == Member.Role.FALLBACK ? List.of() : values(owner, member));
    }
    return values;
  }

  /** Returns null unless the union has a discriminator. */
  static @Nullable Tag of(Descriptor union, Member member, boolean coerced) {
    String key = union.discriminator();
    if (key == null) {
      return null;
    }
    Map<String, Object> schema =
        typed(coerced ? List.of("string", "number", "boolean") : jsonType(union));
    boolean fallback = member.role() == Member.Role.FALLBACK;
    if (!coerced) {
      List<Object> own = fallback ? List.of() : values(union, member);
      if (fallback) {
        schema.put("not", Map.of("enum", known(union)));
      } else {
        schema.put(own.size() == 1 ? "const" : "enum", own.size() == 1 ? own.get(0) : own);
      }
    }
    return new Tag(key, schema, fallback || !member.key().equals(union.defaultTag()));
  }

  /** Narrows the fallback of a union whose tag is a key, or bare text, to unknown tags. */
  static void excludeKnown(Descriptor union, Map<String, Object> fallback) {
    fallback.put("type", List.of("object", "string"));
    fallback.put("not", Map.of("enum", known(union)));
    fallback.put("propertyNames", Map.of("not", Map.of("enum", known(union))));
    fallback.put("minProperties", 1);
    fallback.put("maxProperties", 1);
  }

  /** Returns the schema of the tag of a member that is read on its own. It may be null there. */
  static Map<String, Object> ofOwn(Member names) {
    List<Object> values = new ArrayList<>();
    for (String name : names.keys()) {
      // A number or a boolean counts as its text.
      Object literal =
          name.equals("true") || name.equals("false")
              ? Boolean.valueOf(name)
              : Decimals.parse(name, null);
      values.addAll(
          literal instanceof Boolean || literal instanceof Number
              ? List.of(name, literal)
              : List.of(name));
    }
    values.add(null);
    return map(Map.of("enum", values));
  }

  /**
   * Returns whether OpenAPI's discriminator can say a union: by text that is always there and
   * known.
   */
  static boolean suitsOpenApi(Descriptor union) {
    for (Member member : union.members()) {
      if (member.role() == Member.Role.FALLBACK) {
        return false;
      }
    }
    return union.tagType() == String.class && union.defaultTag() == null;
  }

  /** Adds, to the discriminator of a union whose branches are linked, the branch for each tag. */
  static void addMapping(Map<String, Object> union, List<Member> members) {
    Map<String, Object> mapping = new LinkedHashMap<>();
    List<Object> branches = list(union.get("oneOf"));
    for (int i = 0; i < branches.size(); i++) {
      for (String name : members.get(i).keys()) {
        mapping.put(name, map(branches.get(i)).getOrDefault("$ref", "#"));
      }
    }
    Map<String, Object> discriminator = map(union.get("discriminator"));
    discriminator.put("mapping", mapping);
    union.put("discriminator", discriminator);
  }
}
