package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.Patch;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Slot;
import dev.assay.spi.Collector;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The statements of the method that reads one slot: null, then the value, then its checks. */
record SlotBodies(
    SlotParsers parsers, GeneratedClass parser, SlotChecks checks, SlotValidators validators) {
  /** What a tree holds for plain input, and so cannot be taken for a transformer's result. */
  private static final Set<Class<?>> WIRE_TYPES =
      Set.of(String.class, Boolean.class, Object.class, Character.class);

  CodeBlock of(Slot slot, List<String> nullIf) {
    Form form = slot.form();
    CodeBlock.Builder code = CodeBlock.builder();
    if (form instanceof Form.Patched patched) {
      return code.addStatement(
              "return $T.of($L)", Patch.class, parsers.readContent(patched.content(), nullIf))
          .build();
    }
    addNull(code, slot, nullIf);
    if (form instanceof Form.Maybe maybe) {
      String factory = maybe.wrapper() == Optional.class ? "ofNullable" : "of";
      code.addStatement(
          "return $T.$L($L)", maybe.wrapper(), factory, parsers.read(maybe.content(), "in"));
    } else if (form instanceof Form.Sequence sequence) {
      addSequence(code, slot, sequence);
    } else if (form instanceof Form.Mapping mapping) {
      addMapping(code, slot, mapping);
    } else if (form instanceof Form.Transformed transformed) {
      addTransformed(code, slot, transformed);
    } else {
      addSingle(code, slot);
    }
    return code.build();
  }

  private static void addNull(CodeBlock.Builder code, Slot slot, List<String> nullIf) {
    List<CodeBlock> tests = new ArrayList<>();
    String message = slot.traits().absentMessage();
    if (slot.takesNull() || message != null) {
      tests.add(readNull(slot));
    }
    if (!nullIf.isEmpty()) {
      tests.add(CodeBlock.of("in.readNullIf($L)", Code.list(nullIf)));
    }
    if (tests.isEmpty()) {
      return;
    }
    code.beginControlFlow("if ($L)", CodeBlock.join(tests, " || "));
    if (message != null) {
      code.addStatement("in.issues().refuse($T.REQUIRED, $L, null)", Issue.class, Code.of(message));
    } else if (!slot.takesNull()) {
      code.addStatement("in.issues().require(null)");
    }
    code.addStatement("return $L", Defaults.empty(slot)).endControlFlow();
  }

  /** Returns the test for null. For text, a blank is a value even under coercion. */
  static CodeBlock readNull(Slot slot) {
    if (slot.form() instanceof Form.Maybe || slot.form() instanceof Form.Transformed) {
      return readNull(slot.form().children().get(0));
    }
    if (slot.form() instanceof Form.Variable variable) {
      return CodeBlock.of("$L.readNull(in)", Code.field(variable.name(), "parser"));
    }
    boolean text =
        slot.form() instanceof Form.Scalar scalar
            && (scalar.type() == String.class || scalar.type() == Object.class);
    return CodeBlock.of(text ? "in.readNull()" : "in.readNullOrBlank()");
  }

  private void addSingle(CodeBlock.Builder code, Slot slot) {
    CodeBlock read = parsers.readSingle(slot, "in");
    TypeName type = SlotParsers.isDirect(slot) ? Code.unboxed(slot.type()) : slot.type().box();
    boolean checked = SlotChecks.hasAny(slot) || !slot.checks().normalisers().isEmpty();
    boolean unboxes = slot.type().isPrimitive() && !type.isPrimitive();
    if (!checked && !unboxes) {
      code.addStatement("return $L", read);
      return;
    }
    // A read that fails gives null or, for a primitive, a new issue.
    boolean counts = type.isPrimitive() || slot.form() instanceof Form.Nested;
    addLocals(code, SlotChecks.hasAny(slot) || counts, counts || !slot.refinements().isEmpty());
    code.addStatement("$T value = $L", type, read);
    if (checked) {
      code.beginControlFlow(counts ? "if (issues.count() == mark)" : "if (value != null)");
      addNormalisers(code, slot);
      code.add(checks.rules(slot, "value")).add(checks.refinements(slot, "value")).endControlFlow();
    }
    code.addStatement(
        unboxes ? "return value == null ? " + Code.zero(slot.type()) + " : value" : "return value");
  }

  private static void addLocals(CodeBlock.Builder code, boolean issues, boolean mark) {
    if (issues) {
      code.addStatement("$T issues = in.issues()", Collector.class);
    }
    if (issues && mark) {
      code.addStatement("int mark = issues.count()");
    }
  }

  private static void addNormalisers(CodeBlock.Builder code, Slot slot) {
    for (Call normaliser : slot.checks().normalisers()) {
      code.addStatement("value = $L", Code.call(normaliser, CodeBlock.of("value")));
    }
  }

  private void addSequence(CodeBlock.Builder code, Slot slot, Form.Sequence sequence) {
    boolean array = sequence.container() == Form.Container.ARRAY;
    TypeName item = sequence.item().type();
    addLocals(code, array || SlotChecks.hasAny(slot), array || !slot.refinements().isEmpty());
    if (sequence.container() == Form.Container.LIST && SlotParsers.isPlainText(sequence.item())) {
      addStrings(code, slot);
      return;
    }
    code.addStatement("$T items = in.items()", Code.generic(Items.class, item));
    returnNullIf(code, "items == null");
    code.beginControlFlow("while (items.next())")
        .addStatement("items.add($L)", parsers.read(sequence.item(), "in"))
        .endControlFlow();
    if (sequence.container() == Form.Container.LIST) {
      addResult(code, slot, "items.toList()");
      return;
    }
    code.addStatement("$T list = items.toList()", Code.generic(List.class, item));
    if (!array) {
      addResult(code.add(checks.repeats(slot, "list")), slot, "items.toSet(list)");
      return;
    }
    code.add(checks.rules(slot, "list"));
    returnNullIf(code, "issues.count() != mark");
    code.addStatement("$T value = new $L", slot.type(), creation(item, "[list.size()]"))
        .beginControlFlow("for (int i = 0; i < value.length; i++)")
        .addStatement("value[i] = list.get(i)")
        .endControlFlow()
        .add(checks.refinements(slot, "value"))
        .addStatement("return value");
  }

  private void addStrings(CodeBlock.Builder code, Slot slot) {
    if (!SlotChecks.hasAny(slot)) {
      code.addStatement("return in.readStrings()");
      return;
    }
    code.addStatement("$T value = in.readStrings()", slot.type())
        .beginControlFlow("if (value != null)")
        .add(checks.rules(slot, "value"))
        .add(checks.refinements(slot, "value"))
        .endControlFlow()
        .addStatement("return value");
  }

  static boolean isGenericArray(TypeName type) {
    return type instanceof ArrayTypeName
        && Code.parts(type).anyMatch(ParameterizedTypeName.class::isInstance);
  }

  private static CodeBlock creation(TypeName item, String dimensions) {
    if (item instanceof ArrayTypeName inner) {
      return creation(inner.componentType(), dimensions + "[]");
    }
    return CodeBlock.of(
        "$T$L",
        item instanceof ParameterizedTypeName generic ? generic.rawType() : item,
        dimensions);
  }

  private void addMapping(CodeBlock.Builder code, Slot slot, Form.Mapping mapping) {
    addLocals(code, SlotChecks.hasAny(slot), !slot.refinements().isEmpty());
    code.addStatement("$T entries = in.entries($L)", entriesOf(mapping), hasScalarValues(mapping));
    returnNullIf(code, "entries == null");
    code.beginControlFlow("while (entries.next())")
        .add(parsers.readEntry(mapping))
        .endControlFlow();
    addResult(code, slot, "entries.toMap()");
  }

  static TypeName entriesOf(Form.Mapping mapping) {
    return Code.generic(Entries.class, mapping.key().type(), mapping.value().type());
  }

  static boolean hasScalarValues(Form.Mapping mapping) {
    Slot value = mapping.value();
    return !value.isWrittenAsJson() && !value.type().equals(ClassName.OBJECT);
  }

  private void addResult(CodeBlock.Builder code, Slot slot, String expression) {
    if (!SlotChecks.hasAny(slot)) {
      code.addStatement("return $L", expression);
      return;
    }
    code.addStatement("$T value = $L", slot.type(), expression)
        .add(checks.rules(slot, "value"))
        .add(checks.refinements(slot, "value"))
        .addStatement("return value");
  }

  private void addTransformed(CodeBlock.Builder code, Slot slot, Form.Transformed form) {
    TypeName type = slot.type().box();
    ClassName user = form.transformer();
    String transformer =
        parser.constant(user, Stems.constant(user.simpleName()), CodeBlock.of("new $T()", user));
    boolean takesInstance = takesInstance(form);
    addLocals(code, true, true);
    if (takesInstance) {
      code.addStatement("$1T value = in.readInstance($1T.class)", type)
          .beginControlFlow("if (value == null)");
    }
    code.addStatement("$T input = $L", form.wire().type().box(), parsers.read(form.wire(), "in"))
        .addStatement(
            "$Lvalue = issues.count() == mark ? issues.accept($L.apply(input)) : null",
            takesInstance ? "" : CodeBlock.of("$T ", type),
            transformer);
    if (takesInstance) {
      code.endControlFlow();
    }
    code.beginControlFlow("if (issues.count() != mark || !issues.require(value))")
        .addStatement("return $L", Code.zero(slot.type()))
        .endControlFlow();
    addNormalisers(code, form.target());
    code.add(validators.validateFromParser(form.target(), "value")).addStatement("return value");
  }

  /** Whether a value of the result's type in a tree is sure to be a result, and not input. */
  private static boolean takesInstance(Form.Transformed form) {
    Slot target = form.target();
    boolean plain =
        target.form() instanceof Form.Scalar scalar
            && (WIRE_TYPES.contains(scalar.type()) || Number.class.isAssignableFrom(scalar.type()));
    return target.type() instanceof ClassName
        && !plain
        && !target.type().equals(form.wire().type());
  }

  private static void returnNullIf(CodeBlock.Builder code, String condition) {
    code.beginControlFlow("if ($L)", condition).addStatement("return null").endControlFlow();
  }
}
