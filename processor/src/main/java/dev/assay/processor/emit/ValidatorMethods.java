package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.TypeUse;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Gives the statement that validates a value, and adds a method or a class where one is needed. */
final class ValidatorMethods {
  private final Generation generation;
  private final IdentityHashMap<TypeUse, ValidateCode> codes = new IdentityHashMap<>();
  private final IdentityHashMap<TypeUse, String> methods = new IdentityHashMap<>();
  private final IdentityHashMap<TypeUse, String> predicateMethods = new IdentityHashMap<>();
  private final ArgumentClasses classes;

  ValidatorMethods(Generation generation) {
    this.generation = generation;
    classes = new ArgumentClasses(generation, Skeleton.Role.VALIDATOR);
  }

  /** Returns the statement that validates a value, or none if all values are valid. */
  CodeBlock validate(Pipeline pipeline, CodeBlock value) {
    CodeBlock inline = code(pipeline, true).inline(value);
    return inline != null ? inline : call(pipeline, value);
  }

  /** Returns the statement that validates the other keys of a record, which are on its level. */
  CodeBlock validateRest(Pipeline pipeline, CodeBlock value) {
    code(pipeline, false);
    return call(pipeline, value);
  }

  /** Returns the statements of a method that validates {@code value}. */
  CodeBlock body(Pipeline pipeline) {
    return code(pipeline, true).body();
  }

  boolean onlyRefusesNull(Pipeline pipeline) {
    return code(pipeline, true).onlyRefusesNull();
  }

  /**
   * Returns the statement that validates a value in the parser, or none if all values are valid.
   */
  CodeBlock validateInParser(Pipeline pipeline, CodeBlock value) {
    CodeBlock inline = onlyRefusesNull(pipeline) ? code(pipeline, true).inline(value) : null;
    return inline != null
        ? inline
        : Code.statement(
            "$L($L, issues)",
            generation.validatorMember(method(pipeline), Skeleton.Role.PARSER),
            value);
  }

  /** Returns a method that the parser can call too, or null if every value but null is valid. */
  @Nullable String sharedMethod(Pipeline pipeline) {
    return onlyRefusesNull(pipeline) ? null : method(pipeline);
  }

  private CodeBlock call(Pipeline pipeline, CodeBlock value) {
    return Code.statement("$L($L, issues)", method(pipeline, Modifier.PRIVATE), value);
  }

  private ValidateCode code(Pipeline pipeline, boolean ownsLevel) {
    // Not computeIfAbsent, because it needs the code of the pipeline's parts.
    ValidateCode code = codes.get(pipeline.use());
    if (code == null) {
      code =
          pipeline.fold(
              new ValidateTypes(generation, pipeline, ownsLevel),
              new ValidateSteps(generation, pipeline));
      codes.put(pipeline.use(), code);
    }
    return code;
  }

  private String method(Pipeline pipeline, Modifier... access) {
    TypeUse use = pipeline.use();
    String name = methods.get(use);
    if (name == null) {
      String wanted = "validate" + generation.names.of(use);
      // Only an instance of the validator has the validators of its type arguments.
      MethodSpec.Builder method =
          Code.readsVariables(use)
              ? Skeleton.checking(generation.validator.newName(wanted), use.type())
              : beginStatic(wanted, use.type());
      name = generation.validator.addHelper(method.addModifiers(access).addCode(body(pipeline)));
      methods.put(use, name);
    }
    return name;
  }

  /** Returns the name of the method, shared with the parser, that applies a value's predicates. */
  String predicateMethod(TypeUse use, Step.Refine step) {
    return predicateMethods.computeIfAbsent(
        use,
        unused ->
            addShared(
                "refine" + generation.names.of(use),
                use.type().box(),
                predicates(step.predicates())));
  }

  /** Adds a method, shared with the parser, whose statements judge {@code value}. */
  String addShared(String wanted, TypeName type, CodeBlock statements) {
    return generation.validator.addHelper(beginStatic(wanted, type).addCode(statements));
  }

  private MethodSpec.Builder beginStatic(String wanted, TypeName type) {
    return Skeleton.checking(generation.validator.newName(wanted), type)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(
            Code.namesVariables(type) ? generation.declaration.variables() : List.of());
  }

  /** Returns statements that test {@code value}. */
  CodeBlock predicates(List<Refinement> refinements) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Refinement refinement : refinements) {
      code.beginControlFlow(
              "if (!$L.test(value))", UserCalls.instance(generation.validator, refinement.rule()))
          .add(UserCalls.refusal(refinement))
          .endControlFlow();
    }
    return code.build();
  }

  /** Returns the validator of a parseable type or a type variable, without the steps. */
  CodeBlock validatorOfType(Pipeline pipeline) {
    return Skeleton.Role.VALIDATOR.instance(pipeline, generation.qualifiers, this::validatorOf);
  }

  private CodeBlock validatorOf(Pipeline pipeline) {
    return ArgumentClasses.addsNothing(pipeline)
        ? validatorOfType(pipeline)
        : classes.instance(pipeline, this::validatorMethods);
  }

  private List<MethodSpec> validatorMethods(Pipeline pipeline) {
    return List.of(
        Code.overriding(Skeleton.checking("check", pipeline.type()))
            .addCode(body(pipeline))
            .build());
  }
}
