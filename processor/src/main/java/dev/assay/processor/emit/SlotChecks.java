package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Rule;
import java.util.IdentityHashMap;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The validator's methods that apply a slot's own rules. The parser calls the same ones. */
final class SlotChecks {
  private final Declaration declaration;
  private final GeneratedClass validator;
  private final Stems stems;
  private final IdentityHashMap<TypeUse, String> ruleMethods = new IdentityHashMap<>();
  private final IdentityHashMap<TypeUse, String> refineMethods = new IdentityHashMap<>();

  SlotChecks(Declaration declaration, GeneratedClass validator, Stems stems) {
    this.declaration = declaration;
    this.validator = validator;
    this.stems = stems;
  }

  static boolean hasAny(TypeUse typeUse) {
    return !typeUse.checks().rules().isEmpty() || !typeUse.refinements().isEmpty();
  }

  /** Returns the statement that applies the built-in rules to a variable, or none. */
  CodeBlock rules(TypeUse typeUse, String variable) {
    if (typeUse.checks().rules().isEmpty()) {
      return CodeBlock.of("");
    }
    return call(ruleMethods.computeIfAbsent(typeUse, this::addRules), variable);
  }

  /**
   * Returns the statement that applies the user's predicates if nothing failed since {@code mark}.
   */
  CodeBlock refinements(TypeUse typeUse, String variable) {
    if (typeUse.refinements().isEmpty()) {
      return CodeBlock.of("");
    }
    return CodeBlock.builder()
        .beginControlFlow("if (issues.count() == mark)")
        .add(call(refineMethods.computeIfAbsent(typeUse, this::addRefinements), variable))
        .endControlFlow()
        .build();
  }

  /** Returns the statement that finds the repeats which a set is about to drop, or none. */
  CodeBlock repeats(TypeUse typeUse, String variable) {
    List<Checks.Check> rules =
        typeUse.checks().rules().stream()
            .filter(rule -> rule.label().startsWith("Unique"))
            .toList();
    if (rules.isEmpty()) {
      return CodeBlock.of("");
    }
    return call(
        addRules(
            shared("check" + stems.of(typeUse) + "Repeats", typeUse, ClassName.OBJECT),
            typeUse,
            rules),
        variable);
  }

  private CodeBlock call(String method, String variable) {
    return CodeBlock.of("$T.$L($L, issues);\n", declaration.names().validator(), method, variable);
  }

  private String addRules(TypeUse typeUse) {
    // The parser checks an array while it is still a list.
    boolean array =
        typeUse.typeModel() instanceof TypeModel.SequenceType sequence
            && sequence.container() == TypeModel.Container.ARRAY;
    MethodSpec.Builder method =
        shared(
            "check" + stems.of(typeUse),
            typeUse,
            array ? ClassName.OBJECT : Code.unboxed(typeUse.type()));
    return addRules(method, typeUse, typeUse.checks().rules());
  }

  private String addRules(MethodSpec.Builder method, TypeUse typeUse, List<Checks.Check> rules) {
    for (Checks.Check rule : rules) {
      String name = Stems.constant(stems.of(typeUse) + rule.label().replaceAll("\\W.*", ""));
      method.addStatement(
          "$L.check(value, issues)",
          validator.constant(ClassName.get(Rule.class), name, Code.of(rule.call())));
    }
    return add(method);
  }

  private String addRefinements(TypeUse typeUse) {
    return add(
        shared("refine" + stems.of(typeUse), typeUse, typeUse.type().box())
            .addCode(predicates(typeUse.refinements())));
  }

  /** Returns statements that test {@code value}. */
  CodeBlock predicates(List<Refinement> refinements) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Refinement refinement : refinements) {
      ClassName type = refinement.predicate();
      String predicate =
          validator.constant(
              type, Stems.constant(type.simpleName()), CodeBlock.of("new $T()", type));
      code.beginControlFlow("if (!$L.test(value))", predicate)
          .addStatement(
              "issues.refuse($L, $L, value)",
              Code.of(refinement.code()),
              Code.of(refinement.message()))
          .endControlFlow();
    }
    return code.build();
  }

  /** Begins a method that the parser can call too. */
  MethodSpec.Builder shared(String name, TypeUse typeUse, TypeName parameter) {
    return Skeletons.checking(validator.newName(name), parameter)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(Code.usesVariables(typeUse) ? declaration.variables() : List.of());
  }

  /** Adds a method that checks a finished value of the declaration, and returns a call of it. */
  CodeBlock finished(CodeBlock body) {
    MethodSpec.Builder method =
        Skeletons.checking(validator.newName("checkFinished"), declaration.type())
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(declaration.variables())
            .addCode(body);
    return call(add(method), "value");
  }

  String add(MethodSpec.Builder method) {
    MethodSpec built = method.build();
    validator.add(built);
    return built.name();
  }
}
