package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Writes the end of {@code read} for a record that is built before its Jakarta constraints are
 * checked, as it is under Hibernate Validator. Those on components then see what the constructor
 * has made of the values, and those on the class run beside them. If the constructor throws, the
 * constraints check the values as they were given, and their issues replace its exception.
 */
record LateChecks(Generation generation, RecordModel record, RecordRules rules) {
  CodeBlock code(CodeBlock created, UnaryOperator<String> wasRead) {
    boolean bare = record.shape() == Shape.VALUE;
    List<ComponentModel> late =
        record.components().stream()
            .filter(component -> record.construction().unchecked().containsKey(component.name()))
            .toList();
    String thrown = rules.newLocal("thrown");
    CodeBlock.Builder code = CodeBlock.builder();
    // A value that could not be read is null in the record, which would mislead a constraint on it.
    String complete = rules.newLocal("complete");
    boolean checksRecord = !bare && !record.construction().recordConstraints().isEmpty();
    if (checksRecord) {
      code.addStatement("boolean $L = issues.count() == mark", complete);
    }
    code.add(
            bare ? Code.returnIf("issues.count() != mark", "null") : Code.statement("fields.end()"))
        .addStatement("$T value = null", record.type())
        .addStatement("$T $L = null", RuntimeException.class, thrown)
        .add(construction(created, thrown, wasRead));

    Map<String, String> flags = new HashMap<>();
    code.add(bare ? CodeBlock.of("") : Code.returnIf("!issues.enter()", "null"));
    for (ComponentModel component : late) {
      CodeBlock validation =
          generation.validations.validateInParser(
              generation.pipeline(component.typeUse()),
              CodeBlock.of("$L", rules.local(component.name())));
      if (validation.isEmpty()) {
        continue;
      }
      String read = wasRead.apply(component.name());
      code.add(Code.when(read, validation));
      CodeBlock placement =
          RecordValidator.placement(record, component, record.components().indexOf(component));
      if (!bare && rules.dependsOn(component.name())) {
        flags.put(component.name(), rules.newLocal(rules.local(component.name()) + "Valid"));
        code.addStatement("boolean $L = $L && $L", flags.get(component.name()), placement, read);
      } else if (!bare) {
        code.addStatement(placement);
      }
    }
    return code.add(bare ? "" : "issues.leave();\n")
        .add(
            rules.overComponents(
                Skeleton.Role.PARSER,
                rules::local,
                name -> flags.getOrDefault(name, wasRead.apply(name)),
                wasRead))
        .beginControlFlow("if (issues.count() != mark)")
        .add(
            checksRecord
                ? Code.when(complete + " && value != null", rules.overInvalid(Skeleton.Role.PARSER))
                : CodeBlock.of(""))
        .addStatement("return null")
        .endControlFlow()
        .beginControlFlow("if ($L instanceof $T refusal)", thrown, IllegalArgumentException.class)
        .addStatement("issues.refuse(refusal, KEYS)")
        .addStatement("return null")
        .nextControlFlow("else if ($L != null)", thrown)
        .addStatement("throw $L", thrown)
        .endControlFlow()
        .add(rules.hasFinishedRules() ? rules.overFinished(Skeleton.Role.PARSER) : CodeBlock.of(""))
        .addStatement("return value")
        .build();
  }

  /** The constructor is not called if it would look at a value that has been refused. */
  private CodeBlock construction(CodeBlock created, String thrown, UnaryOperator<String> wasRead) {
    CodeBlock.Builder attempt =
        CodeBlock.builder().beginControlFlow("try").addStatement("value = $L", created);
    List<String> conditions = new ArrayList<>();
    for (ComponentModel component : record.components()) {
      String name = component.name();
      if (record.construction().replaced().contains(name)) {
        attempt.addStatement("$L = value.$L()", rules.local(name), name);
      }
      if (record.construction().used().contains(name) && !wasRead.apply(name).isEmpty()) {
        conditions.add(wasRead.apply(name));
      }
    }
    attempt
        .nextControlFlow("catch ($T refusal)", RuntimeException.class)
        .addStatement("$L = refusal", thrown)
        .endControlFlow();
    return Code.when(String.join(" && ", conditions), attempt.build());
  }
}
