package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.Patch;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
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

  CodeBlock of(TypeUse typeUse, List<String> nullIf) {
    TypeModel typeModel = typeUse.typeModel();
    CodeBlock.Builder code = CodeBlock.builder();
    if (typeModel instanceof TypeModel.PatchType patched) {
      return code.addStatement(
              "return $T.of($L)", Patch.class, parsers.readContent(patched.content(), nullIf))
          .build();
    }
    addNull(code, typeUse, nullIf);
    if (typeModel instanceof TypeModel.OptionalType maybe) {
      String factory = maybe.wrapper() == Optional.class ? "ofNullable" : "of";
      code.addStatement(
          "return $T.$L($L)", maybe.wrapper(), factory, parsers.read(maybe.content(), "in"));
    } else if (typeModel instanceof TypeModel.SequenceType sequence) {
      addSequence(code, typeUse, sequence);
    } else if (typeModel instanceof TypeModel.MapType mapping) {
      addMapping(code, typeUse, mapping);
    } else if (typeModel instanceof TypeModel.TransformedType transformed) {
      addTransformed(code, typeUse, transformed);
    } else {
      addSingle(code, typeUse);
    }
    return code.build();
  }

  private static void addNull(CodeBlock.Builder code, TypeUse typeUse, List<String> nullIf) {
    List<CodeBlock> tests = new ArrayList<>();
    String message = typeUse.traits().absentMessage();
    if (typeUse.takesNull() || message != null) {
      tests.add(readNull(typeUse));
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
    } else if (!typeUse.takesNull()) {
      code.addStatement("in.issues().require(null)");
    }
    code.addStatement("return $L", Defaults.empty(typeUse)).endControlFlow();
  }

  /** Returns the test for null. For text, a blank is a value even under coercion. */
  static CodeBlock readNull(TypeUse typeUse) {
    if (typeUse.typeModel() instanceof TypeModel.OptionalType
        || typeUse.typeModel() instanceof TypeModel.TransformedType) {
      return readNull(typeUse.typeModel().children().get(0));
    }
    if (typeUse.typeModel() instanceof TypeModel.VariableType variable) {
      return CodeBlock.of("$L.readNull(in)", Code.field(variable.name(), "parser"));
    }
    boolean text =
        typeUse.typeModel() instanceof TypeModel.ScalarType scalar
            && (scalar.type() == String.class || scalar.type() == Object.class);
    return CodeBlock.of(text ? "in.readNull()" : "in.readNullOrBlank()");
  }

  private void addSingle(CodeBlock.Builder code, TypeUse typeUse) {
    CodeBlock read = parsers.readSingle(typeUse, "in");
    TypeName type =
        SlotParsers.isDirect(typeUse) ? Code.unboxed(typeUse.type()) : typeUse.type().box();
    boolean checked = SlotChecks.hasAny(typeUse) || !typeUse.checks().normalisers().isEmpty();
    boolean unboxes = typeUse.type().isPrimitive() && !type.isPrimitive();
    if (!checked && !unboxes) {
      code.addStatement("return $L", read);
      return;
    }
    // A read that fails gives null or, for a primitive, a new issue.
    boolean counts = type.isPrimitive() || typeUse.typeModel() instanceof TypeModel.ParseableType;
    addLocals(
        code, SlotChecks.hasAny(typeUse) || counts, counts || !typeUse.refinements().isEmpty());
    code.addStatement("$T value = $L", type, read);
    if (checked) {
      code.beginControlFlow(counts ? "if (issues.count() == mark)" : "if (value != null)");
      addNormalisers(code, typeUse);
      code.add(checks.rules(typeUse, "value"))
          .add(checks.refinements(typeUse, "value"))
          .endControlFlow();
    }
    code.addStatement(
        unboxes
            ? "return value == null ? " + Code.zero(typeUse.type()) + " : value"
            : "return value");
  }

  private static void addLocals(CodeBlock.Builder code, boolean issues, boolean mark) {
    if (issues) {
      code.addStatement("$T issues = in.issues()", Collector.class);
    }
    if (issues && mark) {
      code.addStatement("int mark = issues.count()");
    }
  }

  private static void addNormalisers(CodeBlock.Builder code, TypeUse typeUse) {
    for (Call normaliser : typeUse.checks().normalisers()) {
      code.addStatement("value = $L", Code.call(normaliser, CodeBlock.of("value")));
    }
  }

  private void addSequence(
      CodeBlock.Builder code, TypeUse typeUse, TypeModel.SequenceType sequence) {
    boolean array = sequence.container() == TypeModel.Container.ARRAY;
    TypeName item = sequence.item().type();
    addLocals(code, array || SlotChecks.hasAny(typeUse), array || !typeUse.refinements().isEmpty());
    if (sequence.container() == TypeModel.Container.LIST
        && SlotParsers.isPlainText(sequence.item())) {
      addStrings(code, typeUse);
      return;
    }
    code.addStatement("$T items = in.items()", Code.generic(Items.class, item));
    returnNullIf(code, "items == null");
    code.beginControlFlow("while (items.next())")
        .addStatement("items.add($L)", parsers.read(sequence.item(), "in"))
        .endControlFlow();
    if (sequence.container() == TypeModel.Container.LIST) {
      addResult(code, typeUse, "items.toList()");
      return;
    }
    code.addStatement("$T list = items.toList()", Code.generic(List.class, item));
    if (!array) {
      addResult(code.add(checks.repeats(typeUse, "list")), typeUse, "items.toSet(list)");
      return;
    }
    code.add(checks.rules(typeUse, "list"));
    returnNullIf(code, "issues.count() != mark");
    code.addStatement("$T value = new $L", typeUse.type(), creation(item, "[list.size()]"))
        .beginControlFlow("for (int i = 0; i < value.length; i++)")
        .addStatement("value[i] = list.get(i)")
        .endControlFlow()
        .add(checks.refinements(typeUse, "value"))
        .addStatement("return value");
  }

  private void addStrings(CodeBlock.Builder code, TypeUse typeUse) {
    if (!SlotChecks.hasAny(typeUse)) {
      code.addStatement("return in.readStrings()");
      return;
    }
    code.addStatement("$T value = in.readStrings()", typeUse.type())
        .beginControlFlow("if (value != null)")
        .add(checks.rules(typeUse, "value"))
        .add(checks.refinements(typeUse, "value"))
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

  private void addMapping(CodeBlock.Builder code, TypeUse typeUse, TypeModel.MapType mapping) {
    addLocals(code, SlotChecks.hasAny(typeUse), !typeUse.refinements().isEmpty());
    code.addStatement("$T entries = in.entries($L)", entriesOf(mapping), hasScalarValues(mapping));
    returnNullIf(code, "entries == null");
    code.beginControlFlow("while (entries.next())")
        .add(parsers.readEntry(mapping))
        .endControlFlow();
    addResult(code, typeUse, "entries.toMap()");
  }

  static TypeName entriesOf(TypeModel.MapType mapping) {
    return Code.generic(Entries.class, mapping.key().type(), mapping.value().type());
  }

  static boolean hasScalarValues(TypeModel.MapType mapping) {
    TypeUse value = mapping.value();
    return !value.isWrittenAsJson() && !value.type().equals(ClassName.OBJECT);
  }

  private void addResult(CodeBlock.Builder code, TypeUse typeUse, String expression) {
    if (!SlotChecks.hasAny(typeUse)) {
      code.addStatement("return $L", expression);
      return;
    }
    code.addStatement("$T value = $L", typeUse.type(), expression)
        .add(checks.rules(typeUse, "value"))
        .add(checks.refinements(typeUse, "value"))
        .addStatement("return value");
  }

  private void addTransformed(
      CodeBlock.Builder code, TypeUse typeUse, TypeModel.TransformedType typeModel) {
    TypeName type = typeUse.type().box();
    ClassName user = typeModel.transformer();
    String transformer =
        parser.constant(user, Stems.constant(user.simpleName()), CodeBlock.of("new $T()", user));
    boolean takesInstance = takesInstance(typeModel);
    addLocals(code, true, true);
    if (takesInstance) {
      code.addStatement("$1T value = in.readInstance($1T.class)", type)
          .beginControlFlow("if (value == null)");
    }
    code.addStatement(
            "$T input = $L", typeModel.input().type().box(), parsers.read(typeModel.input(), "in"))
        .addStatement(
            "$Lvalue = issues.count() == mark ? issues.accept($L.apply(input)) : null",
            takesInstance ? "" : CodeBlock.of("$T ", type),
            transformer);
    if (takesInstance) {
      code.endControlFlow();
    }
    code.beginControlFlow("if (issues.count() != mark || !issues.require(value))")
        .addStatement("return $L", Code.zero(typeUse.type()))
        .endControlFlow();
    addNormalisers(code, typeModel.target());
    code.add(validators.validateFromParser(typeModel.target(), "value"))
        .addStatement("return value");
  }

  /** Whether a value of the result's type in a tree is sure to be a result, and not input. */
  private static boolean takesInstance(TypeModel.TransformedType typeModel) {
    TypeUse target = typeModel.target();
    boolean plain =
        target.typeModel() instanceof TypeModel.ScalarType scalar
            && (WIRE_TYPES.contains(scalar.type()) || Number.class.isAssignableFrom(scalar.type()));
    return target.type() instanceof ClassName
        && !plain
        && !target.type().equals(typeModel.input().type());
  }

  private static void returnNullIf(CodeBlock.Builder code, String condition) {
    code.beginControlFlow("if ($L)", condition).addStatement("return null").endControlFlow();
  }
}
