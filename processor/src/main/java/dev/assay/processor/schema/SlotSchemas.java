package dev.assay.processor.schema;

import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.Slot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes slots, and gathers the parsers that the descriptions refer to. */
final class SlotSchemas {
  private final Scope scope;
  private final SampleValues samples;
  private final boolean allSecret;
  private final List<Slot> parts = new ArrayList<>();

  SlotSchemas(Scope scope, boolean allSecret) {
    this.scope = scope;
    this.samples = new SampleValues(scope);
    this.allSecret = allSecret;
  }

  static Map<String, Object> typed(String type) {
    return new LinkedHashMap<>(Map.of("type", type));
  }

  List<Slot> parts() {
    return List.copyOf(parts);
  }

  Map<String, Object> of(ComponentModel component) {
    Slot slot = component.slot();
    Map<String, Object> schema = of(slot);
    String text = component.defaultText();
    if (text != null && !allSecret && !Secrets.mayShow(text, slot, scope)) {
      samples.of(slot, text).ifPresent(value -> NoteKeywords.put(schema, "default", value));
    }
    return schema;
  }

  Map<String, Object> of(Slot slot) {
    List<Slot> layers = slot.layers();
    Map<String, Object> schema = content(slot.core());
    if (layers.stream().anyMatch(Slot::takesNull)) {
      schema.put("$nullable", true);
      List<String> spellings = slot.nullSpellings();
      if (!spellings.isEmpty()) {
        schema.put("$nullIf", spellings);
      }
    }
    // What is said further out wins.
    for (int i = layers.size() - 1; i >= 0; i--) {
      NoteKeywords.add(schema, layers.get(i).traits(), text -> samples.of(slot, text));
    }
    return schema;
  }

  /** Describes a slot that stands in place of its container, as the values of a rest do. */
  Map<String, Object> within(Slot container, Slot slot) {
    Map<String, Object> schema = of(slot);
    NoteKeywords.addScope(schema, container.traits());
    return schema;
  }

  Map<String, Object> reference(Slot slot) {
    int index = parts.stream().map(Slot::form).toList().indexOf(slot.form());
    if (index < 0) {
      index = parts.size();
      parts.add(slot);
    }
    return new LinkedHashMap<>(Map.of("$ref", index));
  }

  private Map<String, Object> content(Slot slot) {
    Form form = slot.form();
    if (form instanceof Form.Nested || form instanceof Form.Variable) {
      return reference(slot);
    }
    if (form instanceof Form.Scalar scalar) {
      return ScalarKeywords.of(scalar.type(), slot.checks());
    }
    if (form instanceof Form.Enumerated enumerated) {
      Map<String, Object> schema = ScalarKeywords.of(enumerated.model(), slot.checks());
      NoteKeywords.add(schema, enumerated.model().traits(), text -> samples.of(slot, text));
      return schema;
    }
    Map<String, Object> schema = new LinkedHashMap<>();
    if (form instanceof Form.Sequence sequence) {
      schema.put("type", "array");
      schema.put("items", of(sequence.item()));
    } else if (form instanceof Form.Mapping mapping) {
      schema.put("type", "object");
      schema.put("propertyNames", of(mapping.key()));
      schema.put("additionalProperties", of(mapping.value()));
    }
    schema.putAll(slot.checks().schema());
    return schema;
  }
}
