package dev.assay.processor.emit;

import static dev.assay.processor.emit.WriteCode.OUT;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.annotations.Shape;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.WritingStyle;
import dev.assay.spi.Output;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes {@code write} for a record, and {@code writeMembers} for one that is an object. */
record RecordEncoder(Generation generation, RecordModel record) {
  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    return switch (record.shape()) {
      case OBJECT ->
          code.addStatement("out.beginObject(value)")
              .addStatement("writeMembers(value, out)")
              .addStatement("out.endObject()")
              .build();
      case TUPLE ->
          code.addStatement("out.beginTuple(value)")
              .add(positions())
              .addStatement("out.endTuple()")
              .build();
      case VALUE -> code.addStatement("out.require(value)").add(positions()).build();
    };
  }

  /** Returns the items of a tuple, less any empty ones at its end; or a bare value's only one. */
  private CodeBlock positions() {
    CodeBlock.Builder code = CodeBlock.builder();
    List<ComponentModel> components = record.readComponents();
    for (int i = 0; i < components.size(); i++) {
      ComponentModel component = components.get(i);
      List<ComponentModel> tail = components.subList(i, components.size());
      String condition =
          record.shape() == Shape.TUPLE && tail.stream().allMatch(RecordEncoder::mayBeLeftOut)
              ? tail.stream()
                  .map(RecordEncoder::presence)
                  .collect(Collectors.joining(" || ", "out.optionalItems(", ")"))
              : "";
      code.add(
          Code.when(
              condition, generation.writes.write(pipeline(component), accessor(component), OUT)));
    }
    return code.build();
  }

  /**
   * Whether an empty value may be omitted. A required component would then read back as missing,
   * and one with a default as that default.
   */
  private static boolean mayBeLeftOut(ComponentModel component) {
    return component.mayBeAbsent() && !component.hasDefault();
  }

  private static String presence(ComponentModel component) {
    boolean optional = component.typeUse().typeModel() instanceof TypeModel.OptionalType;
    return (optional ? "isPresent(%s)" : "%s != null").formatted(accessor(component));
  }

  MethodSpec.Builder members() {
    boolean secret = record.traits().secret();
    MethodSpec.Builder method =
        MethodSpec.methodBuilder("writeMembers")
            .addJavadoc(
                "Writes the keys and values alone, as a union or a flattening record needs.\n")
            .addModifiers(Modifier.PUBLIC)
            .addParameter(record.type(), "value")
            .addParameter(Output.class, secret ? "owner" : "out");
    if (secret) {
      method.addStatement("$T out = owner.beginMembers(\"\", true)", Output.class);
    }
    WritingStyle style = generation.scope.writingStyle(record.name());
    for (ComponentModel component : style.ordered(record.readComponents())) {
      method.addCode(
          switch (component.role()) {
            case KEYED -> keyed(component, style.withNulls().contains(component.name()));
            case FLATTENED -> flattened(component);
            case REST -> rest(component);
            case IGNORED -> CodeBlock.of("");
          });
    }
    return secret ? method.addStatement("owner.endMembers(out)") : method;
  }

  private CodeBlock keyed(ComponentModel component, boolean withNull) {
    Pipeline pipeline = pipeline(component);
    TypeUse use = component.typeUse();
    CodeBlock value = accessor(component);
    String key = generation.writes.token(component.key(), TagType.TEXT, component.name());
    if (use.isPatch()) {
      return Code.when(
          "out.patchKey(%s, %s)".formatted(key, value),
          generation.writes.write(pipeline, value, OUT));
    }
    if (use.takesNull() && component.defaultValue() != null && component.defaultValue().onNull()) {
      return CodeBlock.builder()
          .beginControlFlow("if ($L)", presence(component))
          .add(generation.writes.write(pipeline, true, value, CodeBlock.of("out.key($L)", key)))
          .nextControlFlow("else")
          .addStatement(
              "throw out.key($L).refusal($S)", key, "is empty, which reads as its default")
          .endControlFlow()
          .build();
    }
    if (withNull || !mayBeLeftOut(component)) {
      return generation.writes.write(pipeline, value, CodeBlock.of("out.key($L)", key));
    }
    return Code.when(
        "out.optionalKey(%s, %s)".formatted(key, presence(component)),
        generation.writes.write(pipeline, true, value, OUT));
  }

  private CodeBlock flattened(ComponentModel component) {
    CodeBlock encoder = generation.writes.encoderOfType(pipeline(component));
    boolean secret = component.typeUse().traits().secret();
    if (component.key().isEmpty() && !secret) {
      return Code.statement("$L.writeMembers($L, out)", encoder, required(component));
    }
    return method(
        component,
        CodeBlock.builder()
            .addStatement(
                "$T members = out.beginMembers($L, $L)",
                Output.class,
                Code.of(component.key()),
                secret)
            .addStatement("$L.writeMembers(value, members)", encoder)
            .addStatement("out.endMembers(members)")
            .build());
  }

  private CodeBlock rest(ComponentModel component) {
    Pipeline pipeline = pipeline(component);
    return method(
        component,
        new WriteTypes(generation, pipeline, true)
            .entries(
                (TypeModel.MapType) pipeline.model(),
                record.traits().secret() || component.typeUse().traits().secret(),
                key -> CodeBlock.of("out.restKey($L, $T.KEYS)", key, record.names().parser())));
  }

  /** Returns the call of a new method, for a component that has no key. */
  private CodeBlock method(ComponentModel component, CodeBlock statements) {
    return generation.writes.statement(
        pipeline(component), "", WriteCode.method(statements), required(component), OUT);
  }

  private Pipeline pipeline(ComponentModel component) {
    return generation.pipeline(component.typeUse());
  }

  private static CodeBlock accessor(ComponentModel component) {
    return CodeBlock.of("value.$L()", component.name());
  }

  private static CodeBlock required(ComponentModel component) {
    return CodeBlock.of("out.require($L, $S)", accessor(component), component.name());
  }
}
