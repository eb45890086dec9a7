package dev.assay.schema;

import static dev.assay.schema.Keywords.append;
import static dev.assay.schema.Keywords.map;
import static dev.assay.schema.Keywords.typed;

import dev.assay.spi.Descriptor;
import dev.assay.spi.Member;
import dev.assay.spi.Member.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The JSON Schema of one level of a descriptor. What lies below stands in it as a {@link
 * Descriptor} or as {@link Member}s, which {@link SchemaLinker} then replaces.
 */
final class ShapeKeywords {
  private ShapeKeywords() {}

  static Map<String, Object> of(Descriptor value) {
    if (value.keywords() != null) {
      return map(value.keywords());
    }
    return switch (value.kind()) {
      case SCALAR, ENUM -> ScalarKeywords.of(value);
      case LIST -> {
        Map<String, Object> schema = typed("array");
        schema.put("items", value.item());
        schema.putAll(new ConstraintKeywords(value).keywords);
        if (value.separator() == null) {
          yield schema;
        }
        // Even in output it is an array where one string would read back as other items.
        yield Keywords.admitting(schema, List.of("string"));
      }
      case MAP -> {
        Map<String, Object> schema = typed("object");
        schema.put("propertyNames", value.key());
        schema.put("additionalProperties", value.item());
        schema.putAll(new ConstraintKeywords(value).keywords);
        yield schema;
      }
      case OBJECT -> object(value);
      case TUPLE -> {
        Map<String, Object> schema = typed("array");
        append(schema, "prefixItems", value.members());
        schema.put("items", false);
        int required = 0;
        for (Member item : value.members()) {
          required += item.role() == Role.REQUIRED ? 1 : 0;
        }
        schema.put("minItems", required);
        yield schema;
      }
      case UNION -> {
        String key = value.discriminator();
        Map<String, Object> schema = map(Map.of(key == null ? "anyOf" : "oneOf", value.members()));
        if (key != null && Tags.suitsOpenApi(value)) {
          schema.put("discriminator", Map.of("propertyName", key));
        }
        yield schema;
      }
      case REFERENCE -> map(null);
    };
  }

  private static Map<String, Object> object(Descriptor object) {
    List<Object> required = new ArrayList<>();
    List<Object> keyRules = new ArrayList<>();
    Object others = object.rejectsUnknown() ? false : null;
    for (Member member : object.members()) {
      if (member.role() == Role.REQUIRED && member.keys().size() == 1) {
        required.add(member.key());
      } else if (member.isKeyed()) {
        addAliasRules(member, keyRules);
      } else if (member.role() == Role.REST) {
        Descriptor rest = member.value();
        Descriptor item = rest.isCoerced() ? rest.item().coerced() : rest.item();
        others = rest.isSecret() ? item.secret() : item;
      }
    }
    for (List<String> names : object.exactlyOnes()) {
      addExactlyOne(object, names, keyRules);
    }
    Map<String, Object> schema = typed("object");
    schema.put("properties", object.members());
    append(schema, "required", required);
    if (others != null) {
      schema.put("additionalProperties", others);
    }
    append(schema, "allOf", keyRules);
    return schema;
  }

  /** A component may come under only one of its names. */
  private static void addAliasRules(Member member, List<Object> rules) {
    List<String> keys = member.keys();
    List<Object> each = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      each.add(requiring(keys.get(i)));
      for (int later = i + 1; later < keys.size() && member.role() != Role.REQUIRED; later++) {
        rules.add(Map.of("not", requiring(keys.get(i), keys.get(later))));
      }
    }
    if (member.role() == Role.REQUIRED) {
      rules.add(Map.of("oneOf", each));
    }
  }

  private static void addExactlyOne(Descriptor object, List<String> names, List<Object> rules) {
    List<Object> branches = new ArrayList<>();
    boolean exact = true;
    for (Member member : object.members()) {
      Descriptor value = member.value();
      if (!names.contains(member.name())) {
        continue;
      } else if (!member.isKeyed() || value.hasDefault()) {
        // It may count as given though no key shows it.
        return;
      }
      // Coercion and transformers may read as null what the schema takes for a value.
      exact &= !value.isCoerced() && !value.isTransformed();
      for (String key : member.keys()) {
        branches.add(given(key, member));
      }
    }
    rules.add(Map.of(exact ? "oneOf" : "anyOf", branches));
  }

  /** Holds if the key comes with a value that is not read as null. */
  private static Map<String, Object> given(String key, Member member) {
    Map<String, Object> schema = requiring(key);
    Descriptor value = member.value();
    // In a patch it may be the transformer's input that takes null, and its result is a value.
    if (value.isNullable() && !(member.role() == Role.PATCH && value.isTransformed())) {
      List<Object> nulls = new ArrayList<>(value.nullTexts());
      nulls.add(null);
      schema.put("properties", Map.of(key, Map.of("not", Map.of("enum", nulls))));
    }
    return schema;
  }

  private static Map<String, Object> requiring(String... keys) {
    return map(Map.of("required", List.of(keys)));
  }
}
