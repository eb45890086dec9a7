package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.model.CheckModel;
import dev.assay.processor.model.ComponentModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Collector;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The user's rules over a record's components, and over the finished record. */
final class RecordRules {
  private final RecordModel record;
  private final GeneratedClass validator;
  private final SlotChecks checks;
  private final UnaryOperator<String> parameterNames;
  private final Map<CheckModel, String> methods = new HashMap<>();
  private @Nullable CodeBlock finished;

  RecordRules(
      RecordModel record,
      GeneratedClass validator,
      SlotChecks checks,
      UnaryOperator<String> parameterNames) {
    this.record = record;
    this.validator = validator;
    this.checks = checks;
    this.parameterNames = parameterNames;
  }

  private List<CheckModel> checks(boolean overComponents) {
    return record.checks().stream()
        .filter(check -> check.parameters().isEmpty() != overComponents)
        .toList();
  }

  boolean hasComponentRules() {
    return !checks(true).isEmpty() || !record.eitherOrs().isEmpty();
  }

  boolean hasFinishedRules() {
    return !checks(false).isEmpty() || !record.refinements().isEmpty();
  }

  boolean dependsOn(String component) {
    return record.checks().stream().anyMatch(check -> check.parameters().contains(component))
        || record.eitherOrs().stream().anyMatch(rule -> rule.components().contains(component));
  }

  /**
   * Returns statements that run each rule whose components are valid.
   *
   * @param value the expression for a component's value
   * @param validity the condition that a component is valid, or nothing if it always is
   * @param bare whether there is one component, which is valid if there is no issue since the mark
   */
  CodeBlock overComponents(
      UnaryOperator<String> value, UnaryOperator<String> validity, boolean bare) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (RecordModel.ExactlyOneRule rule : record.eitherOrs()) {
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
              .map(validity)
              .filter(test -> !test.isEmpty())
              .collect(Collectors.joining(" && "));
      String arguments = check.parameters().stream().map(value).collect(Collectors.joining(", "));
      String method = methods.computeIfAbsent(check, this::addMethod);
      code.add(
          when(
              condition,
              CodeBlock.of("$T.$L($L, issues);\n", record.names().validator(), method, arguments)));
    }
    return when(bare && hasComponentRules() ? "issues.count() == mark" : "", code.build());
  }

  private static CodeBlock when(String condition, CodeBlock statements) {
    return condition.isEmpty()
        ? statements
        : CodeBlock.builder()
            .beginControlFlow("if ($L)", condition)
            .add(statements)
            .endControlFlow()
            .build();
  }

  private static String presence(TypeUse typeUse, String value) {
    String test = value + " != null";
    if (typeUse.typeModel() instanceof TypeModel.PatchType patched
        && patched.content().takesNull()) {
      return "(" + value + ".isPresent() && " + presence(patched.content(), value + ".get()") + ")";
    }
    if (typeUse.typeModel() instanceof TypeModel.OptionalType
        || typeUse.typeModel() instanceof TypeModel.PatchType) {
      return typeUse.nullable()
          ? "(" + test + " && " + value + ".isPresent())"
          : value + ".isPresent()";
    }
    return test;
  }

  private String addMethod(CheckModel check) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(validator.newName("check" + Stems.capitalised(check.method())))
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(record.variables());
    for (String name : check.parameters()) {
      method.addParameter(
          record.component(name).orElseThrow().typeUse().type(), parameterNames.apply(name));
    }
    CodeBlock arguments =
        check.parameters().stream()
            .map(name -> argument(check, name))
            .collect(CodeBlock.joining(", "));
    String allGiven =
        check.wrapped().stream()
            .map(name -> parameterNames.apply(name) + ".isPresent()")
            .collect(Collectors.joining(" && "));

    CodeBlock call = CodeBlock.of("$T.$L($L)", check.owner(), check.method(), arguments);
    return checks.add(
        method
            .addParameter(Collector.class, "issues")
            .addCode(when(allGiven, verdict(check, call))));
  }

  /** Casts where the parameter's type is another, so that no overload can take the call. */
  private CodeBlock argument(CheckModel check, String name) {
    boolean wrapped = check.wrapped().contains(name);
    TypeUse typeUse = record.component(name).orElseThrow().typeUse();
    TypeName given = (wrapped ? typeUse.typeModel().children().get(0) : typeUse).type();
    TypeName taken = check.parameterTypes().get(check.parameters().indexOf(name));
    String value = parameterNames.apply(name) + (wrapped ? ".get()" : "");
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
  CodeBlock overFinished() {
    if (finished == null) {
      CodeBlock.Builder body = CodeBlock.builder();
      checks(false)
          .forEach(check -> body.add(verdict(check, CodeBlock.of("value.$L()", check.method()))));
      finished = checks.finished(body.add(checks.predicates(record.refinements())).build());
    }
    return finished;
  }
}
