package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.spi.Keys;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The table that tells a cursor what keys a record has. */
final class KeysEmitter {
  private KeysEmitter() {}

  static FieldSpec field(RecordModel record, List<ComponentModel> components) {
    CodeBlock.Builder keys = CodeBlock.builder().add("$T.builder()$>$>", Keys.class);
    components.forEach(component -> add(keys.add("\n"), component));
    if (!record.ignoredKeys().isEmpty()) {
      keys.add("\n.ignore($L)", Code.list(record.ignoredKeys()));
    }
    if (record.rejectsUnknown()) {
      keys.add("\n.rejectUnknown()");
    }
    keys.add(
        "\n.$L()$<$<",
        switch (record.shape()) {
          case OBJECT -> "build";
          case TUPLE -> "buildTuple";
          case VALUE -> "buildValue";
        });
    return FieldSpec.builder(Keys.class, "KEYS", Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("For generated code that flattens or patches this record.\n")
        .initializer(keys.build())
        .build();
  }

  private static void add(CodeBlock.Builder keys, ComponentModel component) {
    TypeModel typeModel = component.typeUse().typeModel();
    if (component.role() == ComponentModel.Role.FLATTENED) {
      keys.add(
          ".flatten($S, $L, $T.KEYS)",
          component.name(),
          Code.of(component.key()),
          ((TypeModel.ParseableType) typeModel).names().parser());
      return;
    }
    if (component.role() == ComponentModel.Role.REST) {
      keys.add(
          ".rest($S, $L)",
          component.name(),
          SlotBodies.hasScalarValues((TypeModel.MapType) typeModel));
      return;
    }
    keys.add(".$L($L)", role(component), Code.of(component.key()));
    if (!component.key().equals(component.name())) {
      keys.add(".component($S)", component.name());
    }
    if (!component.aliases().isEmpty()) {
      keys.add(".alias($L)", Code.list(component.aliases()));
    }
    String absentMessage = component.typeUse().traits().absentMessage();
    if (absentMessage != null) {
      keys.add(".absentMessage($L)", Code.of(absentMessage));
    }
    String message = component.typeUse().traits().issueMessage();
    if (message != null) {
      keys.add(".message($L)", Code.of(message));
    }
  }

  private static String role(ComponentModel component) {
    if (component.typeUse().typeModel() instanceof TypeModel.PatchType) {
      return "patch";
    }
    return component.mayBeAbsent()
        ? "optional"
        : component.typeUse().takesNull() ? "requiredNullable" : "required";
  }
}
