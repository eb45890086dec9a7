package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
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

  /** Adds {@code KEYS}, and returns the expression for the keys to read by. */
  static CodeBlock add(Generation generation, RecordModel record) {
    CodeBlock scalarRest =
        record.withRole(ComponentModel.Role.REST).stream()
            .map(
                rest ->
                    generation.reads.isSingleValue(
                        generation.pipeline(rest.typeUse()).parts().get(1)))
            .findFirst()
            .orElse(CodeBlock.of("$L", false));
    boolean always = scalarRest.equals(CodeBlock.of("$L", true));
    generation.parser.type.addField(
        FieldSpec.builder(Keys.class, "KEYS", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("For generated code that flattens or patches this record.\n")
            .initializer(keys(record, always))
            .build());
    if (always || scalarRest.equals(CodeBlock.of("$L", false))) {
      return CodeBlock.of("KEYS");
    }
    String other =
        generation.parser.constant(
            Keys.class,
            ClassName.get(Keys.class),
            "KEYS_WITH_SCALAR_REST",
            () -> keys(record, true),
            Modifier.PRIVATE);
    return CodeBlock.of("$L ? $L : KEYS", scalarRest, other);
  }

  private static CodeBlock keys(RecordModel record, boolean scalarRest) {
    CodeBlock.Builder keys = CodeBlock.builder().add("$T.builder()", Keys.class);
    for (ComponentModel component : record.readComponents()) {
      keys.add(
          "$Z$L$L", describe(component, scalarRest), component.deprecated() ? ".deprecated()" : "");
    }
    for (RecordModel.OwnTag tag : record.ownTags()) {
      keys.add("$Z.tag($L, $L)", Code.of(tag.key()), Lists.varargs(tag.names()));
    }
    if (!record.ignoredKeys().isEmpty()) {
      keys.add("$Z.ignore($L)", Lists.varargs(record.ignoredKeys()));
    }
    if (record.rejectsUnknown()) {
      keys.add("$Z.rejectUnknown()");
    }
    boolean optionalTail = record.requiredItems() < record.components().size();
    return keys.add(
            switch (record.shape()) {
              case OBJECT -> CodeBlock.of("$Z.build()");
              case TUPLE ->
                  CodeBlock.of("$Z.buildTuple($L)", optionalTail ? record.requiredItems() : "");
              case VALUE -> CodeBlock.of("$Z.buildValue()");
            })
        .build();
  }

  private static CodeBlock describe(ComponentModel component, boolean scalarRest) {
    TypeModel model = component.typeUse().typeModel();
    return switch (component.role()) {
      case KEYED -> keyed(component);
      case FLATTENED ->
          CodeBlock.of(
              ".flatten($S, $L, $T.KEYS)",
              component.name(),
              Code.of(component.key()),
              ((TypeModel.ParseableType) model).names().parser());
      case REST -> CodeBlock.of(".rest($S, $L)", component.name(), scalarRest);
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
      key.add(".alias($L)", Lists.varargs(component.aliases()));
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
    if (component.typeUse().isPatch()) {
      return "patch";
    }
    if (component.mayBeAbsent()) {
      return "optional";
    }
    return component.typeUse().takesNull() ? "requiredNullable" : "required";
  }
}
