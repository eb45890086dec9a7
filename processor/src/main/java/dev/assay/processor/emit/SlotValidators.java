package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.Issue;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.report.Escapes;
import dev.assay.spi.BaseValidator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The code that validates a slot of an instance, and all below it. */
final class SlotValidators {
  private final Declaration declaration;
  private final GeneratedClass validator;
  private final Stems stems;
  private final SlotChecks checks;
  private final ArgumentClasses classes;
  private final IdentityHashMap<TypeUse, String> methods = new IdentityHashMap<>();

  SlotValidators(
      Declaration declaration, GeneratedClass validator, Stems stems, SlotChecks checks) {
    this.declaration = declaration;
    this.validator = validator;
    this.stems = stems;
    this.checks = checks;
    classes = new ArgumentClasses(validator, stems, BaseValidator.class, "Check");
  }

  /** Returns the statement that validates a value, or none if all values are valid. */
  CodeBlock validate(TypeUse typeUse, CodeBlock value) {
    if (!isScoped(typeUse)
        && typeUse.traits().absentMessage() == null
        && !SlotChecks.hasAny(typeUse)) {
      if (isLeaf(typeUse) && !(typeUse.nullable() && isMeasured(typeUse))) {
        return typeUse.nullable() || guard(typeUse, value).isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of("$L;\n", guard(typeUse, value));
      }
      if (delegates(typeUse) && !typeUse.nullable()) {
        return CodeBlock.of("$L.check($L, issues);\n", validatorOf(typeUse.typeModel()), value);
      }
    }
    return CodeBlock.of("$L($L, issues);\n", method(typeUse, true), value);
  }

  /** Returns the statement that validates the other keys of a record, which are on its level. */
  CodeBlock validateRest(TypeUse typeUse, CodeBlock value) {
    return CodeBlock.of("$L($L, issues);\n", method(typeUse, false), value);
  }

  /** Returns the statement with which the parser validates what a transformer gave. */
  CodeBlock validateFromParser(TypeUse typeUse, String variable) {
    return CodeBlock.of(
        "$T.$L($L, issues);\n", declaration.names().validator(), method(typeUse, true), variable);
  }

  private static boolean isScoped(TypeUse typeUse) {
    return typeUse.traits().secret() || typeUse.traits().issueMessage() != null;
  }

  private static boolean isLeaf(TypeUse typeUse) {
    return !delegates(typeUse) && typeUse.typeModel().children().isEmpty();
  }

  private static boolean delegates(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ParseableType
        || typeUse.typeModel() instanceof TypeModel.VariableType
        || (typeUse.typeModel() instanceof TypeModel.ScalarType scalar
            && scalar.type() == Object.class);
  }

  /** Whether a value can be there and yet be no number to compute with. */
  private static boolean isMeasured(TypeUse typeUse) {
    return typeUse.typeModel() instanceof TypeModel.ScalarType scalar
        && Set.of(Double.class, Float.class, BigDecimal.class, BigInteger.class, Number.class)
            .contains(scalar.type());
  }

  private static CodeBlock guard(TypeUse typeUse, CodeBlock value) {
    if (isMeasured(typeUse)) {
      return CodeBlock.of("issues.requireNumber($L)", value);
    }
    return typeUse.type().isPrimitive()
        ? CodeBlock.of("")
        : CodeBlock.of("issues.require($L)", value);
  }

  private String method(TypeUse typeUse, boolean ownsLevel) {
    String known = methods.get(typeUse);
    if (known != null) {
      return known;
    }
    boolean usesFields =
        typeUse.descendants().anyMatch(part -> part.typeModel() instanceof TypeModel.VariableType);
    String name = "validate" + stems.of(typeUse);
    MethodSpec.Builder method =
        usesFields
            ? Skeletons.checking(validator.newName(name), typeUse.type())
                .addModifiers(Modifier.PRIVATE)
            : checks.shared(name, typeUse, typeUse.type());
    known =
        checks.add(method.addCode(Code.scoped(typeUse.traits(), false, body(typeUse, ownsLevel))));
    methods.put(typeUse, known);
    return known;
  }

  private CodeBlock body(TypeUse typeUse, boolean ownsLevel) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!typeUse.refinements().isEmpty()) {
      code.addStatement("int mark = issues.count()");
    }
    String message = typeUse.traits().absentMessage();
    if (message != null) {
      code.beginControlFlow("if (value == null)")
          .addStatement("issues.refuse($T.REQUIRED, $L, null)", Issue.class, Code.of(message))
          .endControlFlow();
    }
    boolean passesNull = typeUse.nullable() || message != null;
    CodeBlock guard = guard(typeUse, CodeBlock.of("value"));
    if (passesNull) {
      guard =
          isMeasured(typeUse)
              ? CodeBlock.of("value != null && $L", guard)
              : CodeBlock.of("value != null");
    }
    CodeBlock inside =
        CodeBlock.builder()
            .add(below(typeUse, ownsLevel))
            .add(checks.rules(typeUse, "value"))
            .add(checks.refinements(typeUse, "value"))
            .build();
    if (guard.isEmpty()) {
      code.add(inside);
    } else if (!inside.isEmpty()) {
      code.beginControlFlow("if ($L)", guard).add(inside).endControlFlow();
    } else if (!passesNull) {
      code.addStatement("$L", guard);
    } else if (isMeasured(typeUse)) {
      code.beginControlFlow("if (value != null)")
          .addStatement("issues.requireNumber(value)")
          .endControlFlow();
    }
    return code.build();
  }

  /** Returns statements for what is inside {@code value}, which is not null. */
  private CodeBlock below(TypeUse typeUse, boolean ownsLevel) {
    TypeModel typeModel = typeUse.typeModel();
    if (delegates(typeUse)) {
      return CodeBlock.of("$L.check(value, issues);\n", validatorOf(typeModel));
    }
    if (typeModel instanceof TypeModel.TransformedType transformed) {
      return validate(transformed.target(), CodeBlock.of("value"));
    }
    if (typeModel instanceof TypeModel.OptionalType || typeModel instanceof TypeModel.PatchType) {
      TypeUse content = typeModel.children().get(0);
      String getter =
          content.type().isPrimitive()
              ? "getAs" + Stems.capitalised(content.type().toString())
              : "get";
      boolean nothingToDo =
          typeModel instanceof TypeModel.OptionalType
              && isLeaf(content)
              && !isMeasured(content)
              && !SlotChecks.hasAny(content);
      CodeBlock inner = validate(content, CodeBlock.of("value.$L()", getter));
      return nothingToDo || inner.isEmpty()
          ? CodeBlock.of("")
          : CodeBlock.builder()
              .beginControlFlow("if (value.isPresent())")
              .add(inner)
              .endControlFlow()
              .build();
    }
    if (typeModel instanceof TypeModel.SequenceType sequence) {
      return entered(items(sequence), true);
    }
    return typeModel instanceof TypeModel.MapType mapping
        ? entered(entries(mapping), ownsLevel)
        : CodeBlock.of("");
  }

  private static CodeBlock entered(CodeBlock loop, boolean ownsLevel) {
    return loop.isEmpty() || !ownsLevel
        ? loop
        : CodeBlock.builder()
            .beginControlFlow("if (issues.enter())")
            .add(loop)
            .addStatement("issues.leave()")
            .endControlFlow()
            .build();
  }

  private CodeBlock items(TypeModel.SequenceType sequence) {
    TypeUse item = sequence.item();
    boolean list = sequence.container() == TypeModel.Container.LIST;
    CodeBlock each = validate(item, CodeBlock.of(list ? "items.get(index)" : "item"));
    if (each.isEmpty()) {
      return each;
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (list) {
      code.addStatement("var items = indexed(value)")
          .beginControlFlow("for (int index = 0; index < items.size(); index++)");
    } else {
      code.addStatement("int index = 0").beginControlFlow("for ($T item : value)", item.type());
    }
    return code.add(each)
        .addStatement(list ? "issues.at(index)" : "issues.at(index++)")
        .endControlFlow()
        .build();
  }

  private CodeBlock entries(TypeModel.MapType mapping) {
    return CodeBlock.builder()
        .beginControlFlow("for (var entry : value.entrySet())")
        .add(validate(mapping.key(), CodeBlock.of("entry.getKey()")))
        .add(validate(mapping.value(), CodeBlock.of("entry.getValue()")))
        .addStatement("issues.atKey($L)", keyName(mapping.key()))
        .endControlFlow()
        .build();
  }

  /** Returns a map's key as the input would write it. */
  private CodeBlock keyName(TypeUse key) {
    if (key.descendants().anyMatch(part -> part.traits().secret())) {
      return Code.of(Escapes.WITHHELD);
    }
    if (key.typeModel() instanceof TypeModel.EnumType named) {
      return CodeBlock.of(
          "$L.name(entry.getKey())", SlotParsers.enumeration(named.model(), validator));
    }
    if (key.typeModel() instanceof TypeModel.ParseableType nested
        && nested.soleComponent() != null) {
      return CodeBlock.of(
          "entry.getKey() == null ? null : entry.getKey().$L()", nested.soleComponent());
    }
    return CodeBlock.of("entry.getKey()");
  }

  CodeBlock validatorOf(TypeModel typeModel) {
    if (typeModel instanceof TypeModel.VariableType variable) {
      return CodeBlock.of("$L", Code.field(variable.name(), "validator"));
    }
    if (!(typeModel instanceof TypeModel.ParseableType nested)) {
      return CodeBlock.of("byClass()");
    }
    if (nested.arguments().isEmpty()) {
      return CodeBlock.of("$T.INSTANCE", nested.names().validator());
    }
    CodeBlock arguments =
        nested.arguments().stream().map(this::argument).collect(CodeBlock.joining(", "));
    return CodeBlock.of("$T.of($L)", nested.names().validator(), arguments);
  }

  private CodeBlock argument(TypeUse typeUse) {
    return SlotParsers.isDelegated(typeUse)
        ? validatorOf(typeUse.typeModel())
        : classes.instance(typeUse, this::validatorMethods);
  }

  private List<MethodSpec> validatorMethods(TypeUse typeUse) {
    return List.of(
        Skeletons.checking("check", typeUse.type())
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addCode(validate(typeUse, CodeBlock.of("value")))
            .build());
  }
}
