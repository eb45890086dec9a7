package dev.assay.processor.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.Traits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The calls that follow a descriptor in generated code, such as {@code .secret()}. */
final class Modifiers {
  /** The standard keywords that take no text, so that a {@code @Meta}'s value is read as JSON. */
  private static final Set<String> NOT_TEXT =
      Set.of(
          """
          deprecated readOnly writeOnly examples enum required uniqueItems multipleOf
          minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems
          minContains maxContains minProperties maxProperties dependentRequired dependentSchemas
          allOf anyOf oneOf not if then else items prefixItems contains unevaluatedItems
          properties patternProperties additionalProperties propertyNames unevaluatedProperties
          contentSchema externalDocs xml"""
              .split("\\s"));

  private final GeneratedParts parts;

  /** By what each call sets, so that nothing is said twice and a later note replaces an earlier. */
  private final Map<Object, CodeBlock> calls = new LinkedHashMap<>();

  Modifiers(GeneratedParts parts) {
    this.parts = parts;
  }

  CodeBlock after(CodeBlock descriptor) {
    CodeBlock.Builder code = descriptor.toBuilder();
    calls.values().forEach(code::add);
    return code.build();
  }

  void add(String method, CodeBlock arguments) {
    calls.put(
        arguments.isEmpty() ? method : calls.size(), CodeBlock.of("$Z.$L($L)", method, arguments));
  }

  void addUserRules(List<Refinement> refinements) {
    for (Refinement rule : refinements) {
      add(
          "checkedBy",
          CodeBlock.of("$S, $L", nameOf(rule.predicate()), parts.literal(rule.code())));
    }
  }

  /** {@code sample} gives the JSON value of an example. */
  void addTraits(Traits traits, Function<String, Optional<Object>> sample) {
    String description = traits.description();
    if (description != null && !description.isBlank()) {
      addNote("description", parts.literal(description));
    }
    List<Object> examples =
        traits.examples().stream().map(sample).flatMap(Optional::stream).toList();
    if (!examples.isEmpty()) {
      addNote("examples", JsonLiterals.of(examples, parts));
    }
    if (traits.coerce()) {
      add("coerced", CodeBlock.of(""));
    }
    if (traits.secret()) {
      add("secret", CodeBlock.of(""));
    }
    traits.meta().forEach(this::addMeta);
  }

  private void addMeta(String key, Object written) {
    Object value =
        NOT_TEXT.contains(key) && written instanceof String text
            ? SampleValues.json(text).orElse(text)
            : written;
    addNote(key, JsonLiterals.of(value, parts));
  }

  private void addNote(String name, CodeBlock value) {
    calls.put(List.of(name), CodeBlock.of("$Z.withNote($L,$W$L)", parts.literal(name), value));
  }

  /** Returns a class's name for messages, such as {@code Iban.Rule}. */
  static String nameOf(ClassName type) {
    return String.join(".", type.simpleNames());
  }
}
