package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.Patch;
import dev.assay.processor.emit.ReadCode.Failure;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Conversion;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the code that reads each kind of type, before any step. */
final class ReadTypes implements TypeModel.Visitor<ReadCode> {
  /** The types that a cursor reads itself. */
  private static final Map<Class<?>, String> CURSOR_METHODS =
      Map.of(
          String.class,
          "readString",
          Boolean.class,
          "readBoolean",
          Integer.class,
          "readInt",
          Long.class,
          "readLong",
          Double.class,
          "readDouble",
          BigDecimal.class,
          "readDecimal");

  /**
   * The types that plain input has in a tree. Such a value must not be mistaken for a transformer's
   * result.
   */
  private static final Set<Class<?>> INPUT_TYPES =
      Set.of(String.class, Boolean.class, Object.class, Character.class);

  private final Generation generation;
  private final Pipeline pipeline;
  private final CodeBlock cursor;
  private final ReadCode code;

  /** Only a type without parts can be read from a cursor other than {@code in}. */
  ReadTypes(Generation generation, Pipeline pipeline, CodeBlock cursor) {
    this.generation = generation;
    this.pipeline = pipeline;
    this.cursor = cursor;
    code = new ReadCode(pipeline.type());
  }

  /** Returns the cursor's own method for a value, or null if it needs a reader. */
  static @Nullable String cursorMethod(Pipeline pipeline) {
    return pipeline.model() instanceof TypeModel.ScalarType scalar
            && pipeline.use().checks().reader() == null
        ? CURSOR_METHODS.get(scalar.type())
        : null;
  }

  @Override
  public ReadCode scalar(TypeModel.ScalarType scalar) {
    String method = cursorMethod(pipeline);
    if (method == null) {
      return readWith(generation.constants.reader(pipeline.use(), scalar.type()), Failure.NULL);
    }
    TypeName type = Code.unboxed(pipeline.type());
    return code.set(
        CodeBlock.of("$L.$L()", cursor, method),
        type,
        type.isPrimitive() ? Failure.ISSUE : Failure.NULL);
  }

  @Override
  public ReadCode enumeration(TypeModel.EnumType enumeration) {
    return readWith(generation.constants.reader(pipeline.use(), enumeration.model()), Failure.NULL);
  }

  @Override
  public ReadCode parseable(TypeModel.ParseableType parseable) {
    return readWith(generation.reads.parserOfType(pipeline), Failure.ISSUE);
  }

  @Override
  public ReadCode variable(TypeModel.VariableType variable) {
    return readWith(generation.reads.parserOfType(pipeline), Failure.NULL);
  }

  private ReadCode readWith(Object reader, Failure failure) {
    return code.set(CodeBlock.of("$L.read($L)", reader, cursor), pipeline.type().box(), failure);
  }

  @Override
  public ReadCode sequence(TypeModel.SequenceType sequence) {
    Pipeline item = pipeline.part(sequence.item());
    TypeName list =
        sequence.container() == TypeModel.Container.LIST
            ? pipeline.type()
            : Code.generic(List.class, item.type());
    String separator = sequence.separator();
    if (!sequence.mayBeBare()
        && sequence.container() == TypeModel.Container.LIST
        && item.steps().isEmpty()
        && "readString".equals(cursorMethod(item))) {
      return code.set(CodeBlock.of("in.readStrings($L)", maxSize("")), list, Failure.NULL);
    }
    String source = "in";
    if (separator != null) {
      source = "pieces";
      code.statements().addStatement("$T pieces = in.split($L)", Cursor.class, Code.of(separator));
    }
    code.statements()
        .addStatement(
            "$T items = $L.$L", Code.generic(Items.class, item.type()), source, openItems(sequence))
        .add(Code.returnIf("items == null", "null"));
    // The boxes of booleans and bytes are shared, and so cost nothing.
    TypeName itemType = sequence.item().type();
    if (itemType.isPrimitive() && !List.of(TypeName.BOOLEAN, TypeName.BYTE).contains(itemType)) {
      code.statements().addStatement("items.holdsPrimitives()");
    }
    code.statements()
        .beginControlFlow("while (items.next())")
        .addStatement(
            "items.add($L)",
            separator == null ? read(item) : generation.reads.call(item, CodeBlock.of(source)))
        .endControlFlow();
    return code.set(CodeBlock.of("items.toList()"), list, Failure.NONE);
  }

  /** A set drops its repeats as they come, unless a rule must see them first. */
  private CodeBlock openItems(TypeModel.SequenceType sequence) {
    boolean distinct =
        pipeline.steps().stream().findFirst().orElse(null) instanceof Step.Collect
            && sequence.container() == TypeModel.Container.SET;
    if (!distinct && !sequence.oneOrMany()) {
      return CodeBlock.of("items($L)", maxSize(""));
    }
    // The bound of a set does not hold for a list that still has the repeats.
    boolean bounded = isBounded() && !(distinct && sequence.oneOrMany());
    return CodeBlock.of(
        "$L($L)",
        sequence.oneOrMany() ? "oneOrMany" : "distinctItems",
        bounded ? maxSize("") : CodeBlock.of("$T.MAX_VALUE", Integer.class));
  }

  /** Returns the argument that bounds a container, after a separator; or nothing. */
  private String maxSize(String separator) {
    return isBounded() ? separator + pipeline.use().checks().maxSize() : "";
  }

  /** Whether the rules allow a greatest size, beyond which the parser need keep no items. */
  private boolean isBounded() {
    return pipeline.use().checks().maxSize() < Integer.MAX_VALUE;
  }

  @Override
  public ReadCode map(TypeModel.MapType map) {
    code.statements()
        .addStatement(
            "$T entries = in.entries($L$L)",
            entriesOf(map),
            generation.reads.isSingleValue(pipeline.part(map.value())),
            maxSize(", "))
        .add(Code.returnIf("entries == null", "null"))
        .beginControlFlow("while (entries.next())")
        .add(generation.reads.readEntry(pipeline, map))
        .endControlFlow();
    TypeName type =
        map.order() == TypeModel.Order.AS_GIVEN
            ? pipeline.type()
            : Code.generic(Map.class, map.key().type(), map.value().type());
    return code.set(CodeBlock.of("entries.toMap()"), type, Failure.NONE);
  }

  static TypeName entriesOf(TypeModel.MapType map) {
    return Code.generic(Entries.class, map.key().type(), map.value().type());
  }

  @Override
  public ReadCode optional(TypeModel.OptionalType optional) {
    String factory = optional.wrapper() == Optional.class ? "ofNullable" : "of";
    return code.set(
        CodeBlock.of(
            "$T.$L($L)", optional.wrapper(), factory, read(pipeline.part(optional.content()))));
  }

  @Override
  public ReadCode patch(TypeModel.PatchType patch) {
    return code.set(CodeBlock.of("$T.of($L)", Patch.class, read(pipeline.part(patch.content()))));
  }

  @Override
  public ReadCode jsonText(TypeModel.JsonTextType jsonText) {
    code.statements()
        .addStatement("$T text = in.jsonText()", Cursor.class)
        .add(Code.returnIf("text == null", Code.zero(pipeline.type())));
    return code.set(generation.reads.call(pipeline.part(jsonText.content()), CodeBlock.of("text")));
  }

  @Override
  public ReadCode result(TypeModel.ResultType result) {
    code.statements().addStatement("in.enterResult()");
    return code.set(
        CodeBlock.of(
            "$L.hold($L,$W$L)", code.issues(), code.mark(), read(pipeline.part(result.content()))));
  }

  @Override
  public ReadCode transformed(TypeModel.TransformedType transformed) {
    TypeName type = pipeline.type().box();
    Conversion conversion = transformed.conversion();
    // Jackson's creators and deserializers may give null for what they take as no value.
    String absent =
        conversion != null && pipeline.use().nullable()
            ? "value == null"
            : "!issues.require(value)";
    CodeBlock whole =
        conversion == null ? null : ForeignCalls.read(generation.parser, transformed, conversion);
    if (whole != null) {
      String failed = code.issuesAre("!=") + " || " + absent;
      code.statements().addStatement("$T value = $L", type, whole);
      return code.setVariable("value", type).giveUpIf(failed);
    }
    Pipeline input = pipeline.part(transformed.input());
    CodeBlock read = CodeBlock.of("$T input = $L", input.type().box(), read(input));
    CodeBlock result =
        CodeBlock.of(
            "$L ? $L : null",
            code.issuesAre("=="),
            conversion != null
                ? ForeignCalls.constant(transformed.transformer().type(), conversion)
                : UserCalls.transformation(generation.parser, transformed.transformer()));
    if (takesInstance(transformed)) {
      code.statements()
          .addStatement("$1T value = in.readInstance($1T.class)", type)
          .beginControlFlow("if (value == null)")
          .addStatement(read)
          .addStatement("value = $L", result)
          .endControlFlow();
    } else {
      code.statements().addStatement(read).addStatement("$T value =$W$L", type, result);
    }
    return code.setVariable("value", type).giveUpIf(code.issuesAre("!=") + " || " + absent);
  }

  /** Whether a value of the result's type in a tree is sure to be a result, and not input. */
  private static boolean takesInstance(TypeModel.TransformedType transformed) {
    TypeUse target = transformed.target();
    boolean couldBeInput =
        target.typeModel() instanceof TypeModel.ScalarType scalar
            && (INPUT_TYPES.contains(scalar.type())
                || Number.class.isAssignableFrom(scalar.type()));
    return target.type() instanceof ClassName
        && !couldBeInput
        && !target.type().equals(transformed.input().type());
  }

  @Override
  public ReadCode opaque(TypeModel.OpaqueType opaque) {
    throw new IllegalArgumentException("a declaration without errors reads no " + pipeline.type());
  }

  private CodeBlock read(Pipeline part) {
    return generation.reads.read(part);
  }
}
