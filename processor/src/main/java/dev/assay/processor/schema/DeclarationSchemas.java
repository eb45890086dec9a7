package dev.assay.processor.schema;

import dev.assay.annotations.Shape;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes each shape of declaration. */
final class DeclarationSchemas {
  private final SlotSchemas typeUses;
  private final SampleValues samples;

  DeclarationSchemas(SlotSchemas typeUses, Scope scope) {
    this.typeUses = typeUses;
    this.samples = new SampleValues(scope);
  }

  Map<String, Object> of(Declaration declaration) {
    Map<String, Object> schema = shapeOf(declaration);
    NoteKeywords.add(schema, declaration.traits(), text -> samples.of(declaration, text));
    return schema;
  }

  private Map<String, Object> shapeOf(Declaration declaration) {
    if (declaration instanceof RecordModel record) {
      if (record.isBareValue()) {
        return typeUses.of(record.components().get(0).typeUse());
      }
      return record.shape() == Shape.TUPLE ? tuple(record) : object(record);
    }
    if (declaration instanceof UnionModel union) {
      return union(union);
    }
    return declaration instanceof EnumModel model
        ? ScalarKeywords.names(model)
        : typeUses.of(((TransformerInputModel) declaration).input());
  }

  private Map<String, Object> tuple(RecordModel record) {
    Map<String, Object> schema = SlotSchemas.typed("array");
    List<?> items = record.components().stream().map(item -> typeUses.of(item.typeUse())).toList();
    if (!items.isEmpty()) {
      schema.put("prefixItems", items);
    }
    schema.put("items", false);
    schema.put("minItems", items.size());
    return schema;
  }

  private Map<String, Object> object(RecordModel record) {
    Map<String, Object> schema = SlotSchemas.typed("object");
    Map<String, Object> properties = new LinkedHashMap<>();
    schema.put("properties", properties);
    putUnlessEmpty(schema, "required", KeyRules.required(record));
    if (record.rejectsUnknown()) {
      schema.put("additionalProperties", false);
    }
    for (ComponentModel component : record.components()) {
      switch (component.role()) {
        case KEYED -> {
          Map<String, Object> value = typeUses.of(component);
          component.spellings().forEach(name -> properties.put(name, value));
        }
        case FLATTENED -> {
          Map<String, Object> part = typeUses.of(component.typeUse());
          part.put("$flatten", component.key());
          properties.put(placeholder(record, component), part);
        }
        case REST -> {
          if (component.typeUse().typeModel() instanceof TypeModel.MapType rest) {
            schema.put("additionalProperties", typeUses.within(component.typeUse(), rest.value()));
          }
        }
        case IGNORED -> {}
      }
    }
    putUnlessEmpty(schema, "allOf", KeyRules.of(record));
    putUnlessEmpty(schema, "$ignored", record.ignoredKeys());
    return schema;
  }

  /** Returns a key that only holds a flattened component's place among the properties. */
  private static String placeholder(RecordModel record, ComponentModel flattened) {
    List<String> taken =
        record.components().stream().flatMap(other -> other.spellings().stream()).toList();
    String key = "..." + flattened.name();
    while (taken.contains(key)) {
      key = "." + key;
    }
    return key;
  }

  private Map<String, Object> union(UnionModel union) {
    String key = union.discriminator();
    List<Object> members = new ArrayList<>();
    for (UnionModel.Member member : union.members()) {
      Map<String, Object> reference = typeUses.reference(member.typeUse());
      if (key != null) {
        reference.put("$tag", Stream.concat(Stream.of(key), member.spellings().stream()).toList());
      }
      members.add(reference);
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    schema.put(key == null ? "anyOf" : "oneOf", members);
    if (key != null) {
      schema.put("discriminator", Map.of("propertyName", key));
    }
    return schema;
  }

  private static void putUnlessEmpty(Map<String, Object> schema, String keyword, List<?> items) {
    if (!items.isEmpty()) {
      schema.put(keyword, items);
    }
  }
}
