package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.annotations.Shape;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Adoption;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Writes the end of {@code read} for a record whose constructor replaces components that have
 * Jakarta constraints. Hibernate Validator sees only finished records, so the constructor runs
 * first here too. If it throws, the constraints judge the values as they were given, and their
 * issues take the place of its exception.
 */
record LateChecks(Generation generation, RecordModel record, RecordRules rules) {
  CodeBlock code(CodeBlock created, UnaryOperator<String> wasRead) {
    boolean bare = record.shape() == Shape.VALUE;
    List<ComponentModel> late =
        record.components().stream()
            .filter(component -> record.construction().unchecked().containsKey(component.name()))
            .toList();
    String thrown = rules.newLocal("thrown");
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                bare
                    ? Code.returnIf("issues.count() != mark", "null")
                    : Code.statement("fields.end()"))
            .addStatement("$T value = null", record.type())
            .addStatement("$T $L = null", RuntimeException.class, thrown);
    CodeBlock.Builder attempt =
        CodeBlock.builder().beginControlFlow("try").addStatement("value = $L", created);
    late.forEach(
        component ->
            attempt.addStatement(
                "$L = value.$L()", rules.local(component.name()), component.name()));
    attempt
        .nextControlFlow("catch ($T refusal)", RuntimeException.class)
        .addStatement("$L = refusal", thrown)
        .endControlFlow();
    // Only a constructor that was written for Jackson expects values that have been refused.
    code.add(
        Code.when(
            record.info().adoption() == Adoption.PLAIN ? "" : "issues.count() == mark",
            attempt.build()));

    Map<String, String> flags = new HashMap<>();
    code.add(bare ? CodeBlock.of("") : Code.returnIf("!issues.enter()", "null"));
    for (ComponentModel component : late) {
      CodeBlock validation = validation(component);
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
                name -> flags.getOrDefault(name, wasRead.apply(name))))
        .add(Code.returnIf("issues.count() != mark", "null"))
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

  private CodeBlock validation(ComponentModel component) {
    Pipeline pipeline = generation.pipeline(component.typeUse());
    CodeBlock value = CodeBlock.of("$L", rules.local(component.name()));
    String method = generation.validations.sharedMethod(pipeline);
    return method == null
        ? generation.validations.validate(pipeline, value)
        : Code.statement(
            "$L($L, issues)", generation.validatorMember(method, Skeleton.Role.PARSER), value);
  }
}
