package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.annotations.Shape;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ComponentModel.Role;
import dev.assay.processor.model.RecordModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code check} for a record. */
record RecordValidator(Generation generation, RecordModel record, RecordRules rules) {
  CodeBlock body() {
    boolean bare = record.shape() == Shape.VALUE;
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        Code.when(
            bare ? "!issues.require(value)" : "!issues.require(value) || !issues.enter()",
            Code.statement("return")));
    if (rules.hasFinishedRules() || (bare && rules.hasComponentRules())) {
      code.addStatement("int mark = issues.count()");
    }
    // The variables that say whether a component is valid, for the rules that need it to be.
    Map<String, String> flags = new HashMap<>();
    List<ComponentModel> components = record.readComponents();
    for (int i = 0; i < components.size(); i++) {
      ComponentModel component = components.get(i);
      CodeBlock validation = validation(component);
      if (validation.isEmpty() || bare) {
        code.add(validation);
      } else if (!rules.dependsOn(component.name())) {
        code.add(validation).addStatement(placement(record, component, i));
      } else {
        String flag = rules.newLocal(rules.local(component.name()) + "Valid");
        flags.put(component.name(), flag);
        // A @Rest map has given its issues their paths already, so the count must show whether it
        // had any.
        boolean rest = component.role() == Role.REST;
        code.add(rest ? "int beforeRest = issues.count();\n" : "")
            .add(validation)
            .addStatement(
                "boolean $L = $L$L",
                flag,
                placement(record, component, i),
                rest ? " && issues.count() == beforeRest" : "");
      }
    }
    code.add(bare ? "" : "issues.leave();\n");
    code.add(
        rules.overComponents(
            Skeleton.Role.VALIDATOR,
            name -> "value." + name + "()",
            name -> flags.getOrDefault(name, ""),
            name -> ""));
    if (rules.hasFinishedRules()) {
      code.beginControlFlow("if (issues.count() == mark)")
          .add(rules.overFinished(Skeleton.Role.VALIDATOR));
      if (!bare && !record.construction().recordConstraints().isEmpty()) {
        code.nextControlFlow("else").add(rules.overInvalid(Skeleton.Role.VALIDATOR));
      }
      code.endControlFlow();
    }
    return code.build();
  }

  private CodeBlock validation(ComponentModel component) {
    Pipeline pipeline = generation.pipeline(component.typeUse());
    CodeBlock value = CodeBlock.of("value.$L()", component.name());
    return component.role() == Role.REST
        ? generation.validations.validateRest(pipeline, value)
        : generation.validations.validate(pipeline, value);
  }

  /** Returns the call that gives a component's issues their path. */
  static CodeBlock placement(RecordModel record, ComponentModel component, int index) {
    if (component.role() != Role.KEYED) {
      return CodeBlock.of(
          "issues.atPrefix($L)", Code.of(component.role() == Role.REST ? "" : component.key()));
    }
    return CodeBlock.of(
        "issues.at($L)", Code.of(record.shape() == Shape.TUPLE ? (Object) index : component.key()));
  }
}
