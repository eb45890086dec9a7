package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.Traits;
import dev.assay.processor.model.TypeModel;
import dev.assay.spi.Keys;
import javax.lang.model.element.Modifier;

/** Writes the table that tells a cursor what keys a record has. */
final class KeysEmitter {
  private KeysEmitter() {}

  static FieldSpec field(Generation generation, RecordModel record) {
    CodeBlock.Builder keys = CodeBlock.builder().add("$T.builder()", Keys.class);
    record.readComponents().forEach(component -> keys.add("$Z$L", describe(generation, component)));
    if (!record.ignoredKeys().isEmpty()) {
      keys.add("$Z.ignore($L)", Code.list(record.ignoredKeys()));
    }
    if (record.rejectsUnknown()) {
      keys.add("$Z.rejectUnknown()");
    }
    keys.add(
        switch (record.shape()) {
          case OBJECT -> "$Z.build()";
          case TUPLE -> "$Z.buildTuple()";
          case VALUE -> "$Z.buildValue()";
        });
    return FieldSpec.builder(Keys.class, "KEYS", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("For generated code that flattens or patches this record.\n")
        .initializer(keys.build())
        .build();
  }

  private static CodeBlock describe(Generation generation, ComponentModel component) {
    TypeModel model = component.typeUse().typeModel();
    return switch (component.role()) {
      case KEYED -> keyed(component);
      case FLATTENED ->
          CodeBlock.of(
              ".flatten($S, $L, $T.KEYS)",
              component.name(),
              Code.of(component.key()),
              ((TypeModel.ParseableType) model).names().parser());
      case REST ->
          CodeBlock.of(
              ".rest($S, $L)",
              component.name(),
              generation.reads.isSingleValue(((TypeModel.MapType) model).value()));
      case IGNORED -> CodeBlock.of("");
    };
  }

  private static CodeBlock keyed(ComponentModel component) {
    CodeBlock.Builder key =
        CodeBlock.builder().add(".$L($L)", presence(component), Code.of(component.key()));
    if (!component.key().equals(component.name())) {
      key.add(".component($S)", component.name());
    }
    if (!component.aliases().isEmpty()) {
      key.add(".alias($L)", Code.list(component.aliases()));
    }
    Traits traits = component.typeUse().traits();
    if (traits.absentMessage() != null) {
      key.add("$Z.absentMessage($L)", Code.of(traits.absentMessage()));
    }
    if (traits.issueMessage() != null) {
      key.add("$Z.message($L)", Code.of(traits.issueMessage()));
    }
    return key.build();
  }

  private static String presence(ComponentModel component) {
    if (component.typeUse().typeModel() instanceof TypeModel.PatchType) {
      return "patch";
    }
    if (component.mayBeAbsent()) {
      return "optional";
    }
    return component.typeUse().takesNull() ? "requiredNullable" : "required";
  }
}
