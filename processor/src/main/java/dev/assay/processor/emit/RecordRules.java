package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.ProviderCheck;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Collector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The user's rules over a record's components, and over the finished record. */
final class RecordRules {
  private final Generation generation;
  private final RecordModel record;
  private final LocalNames names;
  private final Map<String, String> locals = new HashMap<>();
  private final Map<CheckModel, String> methods = new HashMap<>();
  private @Nullable String finishedMethod;
  private @Nullable String invalidMethod;

  RecordRules(Generation generation, RecordModel record) {
    this.generation = generation;
    this.record = record;
    names =
        new LocalNames(
            generation.usedNames,
            "in",
            "issues",
            "fields",
            "mark",
            "refusal",
            "value",
            "start",
            "beforeRest");
    record.variables().forEach(variable -> names.add(Skeleton.Role.PARSER.field(variable.name())));
    for (ComponentModel component : record.components()) {
      // A local that begins with a capital could hide a class or a constant.
      String name = component.name();
      locals.put(name, newLocal(Character.toLowerCase(name.charAt(0)) + name.substring(1)));
    }
  }

  /** Returns the name of the variable or parameter that holds a component. */
  String local(String component) {
    return Objects.requireNonNull(locals.get(component));
  }

  String newLocal(String wanted) {
    return names.add(wanted);
  }

  private List<CheckModel> checks(boolean overComponents) {
    return record.checks().stream()
        .filter(check -> check.parameters().isEmpty() != overComponents)
        .toList();
  }

  boolean hasComponentRules() {
    return !checks(true).isEmpty() || !record.exactlyOneRules().isEmpty();
  }

  boolean hasFinishedRules() {
    return !checks(false).isEmpty() || !record.refinements().isEmpty();
  }

  boolean dependsOn(String component) {
    return record.checks().stream()
            .anyMatch(check -> check.parameters().contains(component) && !ignoresConstraints(check))
        || record.exactlyOneRules().stream()
            .anyMatch(rule -> rule.components().contains(component));
  }

  /** Returns whether a check runs even if the Jakarta constraints of its component have failed. */
  private boolean ignoresConstraints(CheckModel check) {
    return check.provider() != null && record.construction().checksLate();
  }

  /**
   * Returns statements that run each rule whose components are valid.
   *
   * @param value the expression for a component's value
   * @param validity the condition that a component is valid, or nothing if it always is
   * @param wasRead the same, but for the constraints that are checked after the constructor
   */
  CodeBlock overComponents(
      Skeleton.Role from,
      UnaryOperator<String> value,
      UnaryOperator<String> validity,
      UnaryOperator<String> wasRead) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordModel.ExactlyOneRule rule : record.exactlyOneRules()) {
      List<ComponentModel> components =
          rule.components().stream().map(name -> record.component(name).orElseThrow()).toList();
      CodeBlock.Builder given = CodeBlock.builder();
      for (ComponentModel component : components) {
        // A value with issues was given all the same.
        String valid = validity.apply(component.name());
        given.add(
            ",$W$L$L",
            valid.isEmpty() ? "" : "!" + valid + " || ",
            presence(component.typeUse(), value.apply(component.name())));
      }
      CodeBlock keys = Code.list(components.stream().map(ComponentModel::key).toList());
      code.addStatement(
          "issues.exactlyOne($L, $T.of($L)$L)",
          Code.of(rule.message()),
          List.class,
          keys,
          given.build());
    }
    for (CheckModel check : checks(true)) {
      String condition =
          check.parameters().stream()
              .map(ignoresConstraints(check) ? wasRead : validity)
              .filter(test -> !test.isEmpty())
              .collect(Collectors.joining(" && "));
      String arguments = check.parameters().stream().map(value).collect(Collectors.joining(", "));
      String method = methods.computeIfAbsent(check, this::addMethod);
      code.add(
          Code.when(
              condition,
              Code.statement(
                  "$L($L, issues)", generation.validatorMember(method, from), arguments)));
    }
    // A bare value has one component, which is valid if there is no issue since the mark.
    return Code.when(record.shape() == Shape.VALUE ? "issues.count() == mark" : "", code.build());
  }

  private static String presence(TypeUse typeUse, String value) {
    String test = value + " != null";
    if (typeUse.typeModel() instanceof TypeModel.PatchType patched
        && patched.content().takesNull()) {
      return "(" + value + ".isPresent() && " + presence(patched.content(), value + ".get()") + ")";
    }
    if (typeUse.typeModel() instanceof TypeModel.OptionalType || typeUse.isPatch()) {
      return typeUse.nullable()
          ? "(" + test + " && " + value + ".isPresent())"
          : value + ".isPresent()";
    }
    return test;
  }

  private String addMethod(CheckModel check) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(
                generation.validator.newName("check" + ValueNames.capitalised(check.method())))
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(record.variables());
    for (String name : check.parameters()) {
      method.addParameter(record.component(name).orElseThrow().typeUse().type(), local(name));
    }
    CodeBlock arguments =
        UserCalls.arguments(
            check, check.parameters().stream().map(name -> argument(check, name)).toList());
    String allGiven =
        check.wrapped().stream()
            .map(name -> local(name) + ".isPresent()")
            .collect(Collectors.joining(" && "));

    ProviderCheck provider = check.provider();
    CodeBlock call =
        provider != null
            ? ForeignCalls.issues(check.owner(), provider, arguments)
            : CodeBlock.of(
                "$L.$L($L)", generation.qualifiers.of(check.owner()), check.method(), arguments);
    return generation.validator.addHelper(
        method
            .addParameter(Collector.class, "issues")
            .addCode(Code.when(allGiven, verdict(check, call))));
  }

  /**
   * Casts the argument if the parameter has a different type, so that no other overload is chosen.
   */
  private CodeBlock argument(CheckModel check, String name) {
    boolean wrapped = check.wrapped().contains(name);
    TypeUse typeUse = record.component(name).orElseThrow().typeUse();
    TypeName given = (wrapped ? typeUse.typeModel().children().get(0) : typeUse).type();
    TypeName taken = check.parameterTypes().get(check.parameters().indexOf(name));
    String value = local(name) + (wrapped ? ".get()" : "");
    return taken.equals(given) ? CodeBlock.of("$L", value) : CodeBlock.of("($T) $L", taken, value);
  }

  private CodeBlock verdict(CheckModel check, CodeBlock call) {
    ClassName parser = record.names().parser();
    if (check.returnsIssues()) {
      return CodeBlock.of("issues.addAll($L, $T.KEYS, $S);\n", call, parser, check.at());
    }
    return CodeBlock.builder()
        .beginControlFlow("if (!$L)", call)
        .addStatement(
            "issues.refuse($L, $L,$W$T.KEYS, $S)",
            Code.of(check.code()),
            Code.of(check.message()),
            parser,
            check.at())
        .endControlFlow()
        .build();
  }

  /** Returns the statement that runs the rules on {@code value}. */
  CodeBlock overFinished(Skeleton.Role from) {
    if (finishedMethod == null) {
      CodeBlock.Builder body = calls(checks(false)).toBuilder();
      body.add(generation.validations.predicates(record.refinements()));
      finishedMethod =
          generation.validations.addShared("checkFinished", record.type(), body.build());
    }
    return Code.statement("$L(value, issues)", generation.validatorMember(finishedMethod, from));
  }

  /** Returns the statement that runs Jakarta's constraints on a {@code value} that has issues. */
  CodeBlock overInvalid(Skeleton.Role from) {
    if (invalidMethod == null) {
      CodeBlock.Builder body = CodeBlock.builder();
      for (CheckModel check : record.construction().recordConstraints()) {
        body.beginControlFlow("try")
            .add(calls(List.of(check)))
            .nextControlFlow("catch ($T ignored)", RuntimeException.class)
            .add("// It did not expect the invalid value, which has its issue already.\n")
            .endControlFlow();
      }
      invalidMethod = generation.validations.addShared("checkInvalid", record.type(), body.build());
    }
    return Code.statement("$L(value, issues)", generation.validatorMember(invalidMethod, from));
  }

  private CodeBlock calls(List<CheckModel> checks) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (CheckModel check : checks) {
      ProviderCheck provider = check.provider();
      code.add(
          verdict(
              check,
              provider != null
                  ? ForeignCalls.issues(check.owner(), provider, CodeBlock.of("value"))
                  : CodeBlock.of(
                      "value.$L($L)", check.method(), UserCalls.arguments(check, List.of()))));
    }
    return code.build();
  }
}
