package dev.assay.processor.schema;

import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes slots, and gathers the parsers that the descriptions refer to. */
final class SlotSchemas {
  private final Scope scope;
  private final SampleValues samples;
  private final boolean allSecret;
  private final List<TypeUse> parts = new ArrayList<>();

  SlotSchemas(Scope scope, boolean allSecret) {
    this.scope = scope;
    this.samples = new SampleValues(scope);
    this.allSecret = allSecret;
  }

  static Map<String, Object> typed(String type) {
    return new LinkedHashMap<>(Map.of("type", type));
  }

  List<TypeUse> parts() {
    return List.copyOf(parts);
  }

  Map<String, Object> of(ComponentModel component) {
    TypeUse typeUse = component.typeUse();
    Map<String, Object> schema = of(typeUse);
    String text = component.defaultText();
    if (text != null && !allSecret && !Secrets.mayShow(text, typeUse, scope)) {
      samples.of(typeUse, text).ifPresent(value -> NoteKeywords.put(schema, "default", value));
    }
    return schema;
  }

  Map<String, Object> of(TypeUse typeUse) {
    List<TypeUse> layers = typeUse.layers();
    Map<String, Object> schema = content(typeUse.core());
    if (layers.stream().anyMatch(TypeUse::takesNull)) {
      schema.put("$nullable", true);
      List<String> spellings = typeUse.nullSpellings();
      if (!spellings.isEmpty()) {
        schema.put("$nullIf", spellings);
      }
    }
    // What is said further out wins.
    for (int i = layers.size() - 1; i >= 0; i--) {
      NoteKeywords.add(schema, layers.get(i).traits(), text -> samples.of(typeUse, text));
    }
    return schema;
  }

  /** Describes a slot that stands in place of its container, as the values of a rest do. */
  Map<String, Object> within(TypeUse container, TypeUse typeUse) {
    Map<String, Object> schema = of(typeUse);
    NoteKeywords.addScope(schema, container.traits());
    return schema;
  }

  Map<String, Object> reference(TypeUse typeUse) {
    int index = parts.stream().map(TypeUse::typeModel).toList().indexOf(typeUse.typeModel());
    if (index < 0) {
      index = parts.size();
      parts.add(typeUse);
    }
    return new LinkedHashMap<>(Map.of("$ref", index));
  }

  private Map<String, Object> content(TypeUse typeUse) {
    TypeModel typeModel = typeUse.typeModel();
    if (typeModel instanceof TypeModel.ParseableType
        || typeModel instanceof TypeModel.VariableType) {
      return reference(typeUse);
    }
    if (typeModel instanceof TypeModel.ScalarType scalar) {
      return ScalarKeywords.of(scalar.type(), typeUse.checks());
    }
    if (typeModel instanceof TypeModel.EnumType enumerated) {
      Map<String, Object> schema = ScalarKeywords.of(enumerated.model(), typeUse.checks());
      NoteKeywords.add(schema, enumerated.model().traits(), text -> samples.of(typeUse, text));
      return schema;
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    if (typeModel instanceof TypeModel.SequenceType sequence) {
      schema.put("type", "array");
      schema.put("items", of(sequence.item()));
    } else if (typeModel instanceof TypeModel.MapType mapping) {
      schema.put("type", "object");
      schema.put("propertyNames", of(mapping.key()));
      schema.put("additionalProperties", of(mapping.value()));
    }
    schema.putAll(typeUse.checks().schema());
    return schema;
  }
}
