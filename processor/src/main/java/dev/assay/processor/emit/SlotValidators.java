package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.Issue;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Slot;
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
  private final IdentityHashMap<Slot, String> methods = new IdentityHashMap<>();

  SlotValidators(
      Declaration declaration, GeneratedClass validator, Stems stems, SlotChecks checks) {
    this.declaration = declaration;
    this.validator = validator;
    this.stems = stems;
    this.checks = checks;
    classes = new ArgumentClasses(validator, stems, BaseValidator.class, "Check");
  }

  /** Returns the statement that validates a value, or none if all values are valid. */
  CodeBlock validate(Slot slot, CodeBlock value) {
    if (!isScoped(slot) && slot.traits().absentMessage() == null && !SlotChecks.hasAny(slot)) {
      if (isLeaf(slot) && !(slot.nullable() && isMeasured(slot))) {
        return slot.nullable() || guard(slot, value).isEmpty()
            ? CodeBlock.of("")
            : CodeBlock.of("$L;\n", guard(slot, value));
      }
      if (delegates(slot) && !slot.nullable()) {
        return CodeBlock.of("$L.check($L, issues);\n", validatorOf(slot.form()), value);
      }
    }
    return CodeBlock.of("$L($L, issues);\n", method(slot, true), value);
  }

  /** Returns the statement that validates the other keys of a record, which are on its level. */
  CodeBlock validateRest(Slot slot, CodeBlock value) {
    return CodeBlock.of("$L($L, issues);\n", method(slot, false), value);
  }

  /** Returns the statement with which the parser validates what a transformer gave. */
  CodeBlock validateFromParser(Slot slot, String variable) {
    return CodeBlock.of(
        "$T.$L($L, issues);\n", declaration.names().validator(), method(slot, true), variable);
  }

  private static boolean isScoped(Slot slot) {
    return slot.traits().secret() || slot.traits().issueMessage() != null;
  }

  private static boolean isLeaf(Slot slot) {
    return !delegates(slot) && slot.form().children().isEmpty();
  }

  private static boolean delegates(Slot slot) {
    return slot.form() instanceof Form.Nested
        || slot.form() instanceof Form.Variable
        || (slot.form() instanceof Form.Scalar scalar && scalar.type() == Object.class);
  }

  /** Whether a value can be there and yet be no number to compute with. */
  private static boolean isMeasured(Slot slot) {
    return slot.form() instanceof Form.Scalar scalar
        && Set.of(Double.class, Float.class, BigDecimal.class, BigInteger.class, Number.class)
            .contains(scalar.type());
  }

  private static CodeBlock guard(Slot slot, CodeBlock value) {
    if (isMeasured(slot)) {
      return CodeBlock.of("issues.requireNumber($L)", value);
    }
    return slot.type().isPrimitive() ? CodeBlock.of("") : CodeBlock.of("issues.require($L)", value);
  }

  private String method(Slot slot, boolean ownsLevel) {
    String known = methods.get(slot);
    if (known != null) {
      return known;
    }
    boolean usesFields = slot.descendants().anyMatch(part -> part.form() instanceof Form.Variable);
    String name = "validate" + stems.of(slot);
    MethodSpec.Builder method =
        usesFields
            ? Skeletons.checking(validator.newName(name), slot.type())
                .addModifiers(Modifier.PRIVATE)
            : checks.shared(name, slot, slot.type());
    known = checks.add(method.addCode(Code.scoped(slot.traits(), false, body(slot, ownsLevel))));
    methods.put(slot, known);
    return known;
  }

  private CodeBlock body(Slot slot, boolean ownsLevel) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!slot.refinements().isEmpty()) {
      code.addStatement("int mark = issues.count()");
    }
    String message = slot.traits().absentMessage();
    if (message != null) {
      code.beginControlFlow("if (value == null)")
          .addStatement("issues.refuse($T.REQUIRED, $L, null)", Issue.class, Code.of(message))
          .endControlFlow();
    }
    boolean passesNull = slot.nullable() || message != null;
    CodeBlock guard = guard(slot, CodeBlock.of("value"));
    if (passesNull) {
      guard =
          isMeasured(slot)
              ? CodeBlock.of("value != null && $L", guard)
              : CodeBlock.of("value != null");
    }
    CodeBlock inside =
        CodeBlock.builder()
            .add(below(slot, ownsLevel))
            .add(checks.rules(slot, "value"))
            .add(checks.refinements(slot, "value"))
            .build();
    if (guard.isEmpty()) {
      code.add(inside);
    } else if (!inside.isEmpty()) {
      code.beginControlFlow("if ($L)", guard).add(inside).endControlFlow();
    } else if (!passesNull) {
      code.addStatement("$L", guard);
    } else if (isMeasured(slot)) {
      code.beginControlFlow("if (value != null)")
          .addStatement("issues.requireNumber(value)")
          .endControlFlow();
    }
    return code.build();
  }

  /** Returns statements for what is inside {@code value}, which is not null. */
  private CodeBlock below(Slot slot, boolean ownsLevel) {
    Form form = slot.form();
    if (delegates(slot)) {
      return CodeBlock.of("$L.check(value, issues);\n", validatorOf(form));
    }
    if (form instanceof Form.Transformed transformed) {
      return validate(transformed.target(), CodeBlock.of("value"));
    }
    if (form instanceof Form.Maybe || form instanceof Form.Patched) {
      Slot content = form.children().get(0);
      String getter =
          content.type().isPrimitive()
              ? "getAs" + Stems.capitalised(content.type().toString())
              : "get";
      boolean nothingToDo =
          form instanceof Form.Maybe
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
    if (form instanceof Form.Sequence sequence) {
      return entered(items(sequence), true);
    }
    return form instanceof Form.Mapping mapping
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

  private CodeBlock items(Form.Sequence sequence) {
    Slot item = sequence.item();
    boolean list = sequence.container() == Form.Container.LIST;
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

  private CodeBlock entries(Form.Mapping mapping) {
    return CodeBlock.builder()
        .beginControlFlow("for (var entry : value.entrySet())")
        .add(validate(mapping.key(), CodeBlock.of("entry.getKey()")))
        .add(validate(mapping.value(), CodeBlock.of("entry.getValue()")))
        .addStatement("issues.atKey($L)", keyName(mapping.key()))
        .endControlFlow()
        .build();
  }

  /** Returns a map's key as the input would write it. */
  private CodeBlock keyName(Slot key) {
    if (key.descendants().anyMatch(part -> part.traits().secret())) {
      return Code.of(Escapes.WITHHELD);
    }
    if (key.form() instanceof Form.Enumerated named) {
      return CodeBlock.of(
          "$L.name(entry.getKey())", SlotParsers.enumeration(named.model(), validator));
    }
    if (key.form() instanceof Form.Nested nested
        && nested.element().getRecordComponents().size() == 1) {
      CharSequence accessor = nested.element().getRecordComponents().get(0).getSimpleName();
      return CodeBlock.of("entry.getKey() == null ? null : entry.getKey().$L()", accessor);
    }
    return CodeBlock.of("entry.getKey()");
  }

  CodeBlock validatorOf(Form form) {
    if (form instanceof Form.Variable variable) {
      return CodeBlock.of("$L", Code.field(variable.name(), "validator"));
    }
    if (!(form instanceof Form.Nested nested)) {
      return CodeBlock.of("byClass()");
    }
    if (nested.arguments().isEmpty()) {
      return CodeBlock.of("$T.INSTANCE", nested.names().validator());
    }
    CodeBlock arguments =
        nested.arguments().stream().map(this::argument).collect(CodeBlock.joining(", "));
    return CodeBlock.of("$T.of($L)", nested.names().validator(), arguments);
  }

  private CodeBlock argument(Slot slot) {
    return SlotParsers.isDelegated(slot)
        ? validatorOf(slot.form())
        : classes.instance(slot, this::validatorMethods);
  }

  private List<MethodSpec> validatorMethods(Slot slot) {
    return List.of(
        Skeletons.checking("check", slot.type())
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .addCode(validate(slot, CodeBlock.of("value")))
            .build());
  }
}
