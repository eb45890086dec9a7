package dev.assay.processor.emit;

import static dev.assay.processor.emit.WriteCode.CAPTURED;
import static dev.assay.processor.emit.WriteCode.OUT;
import static dev.assay.processor.emit.WriteCode.VALUE;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Encoders;
import dev.assay.spi.Output;
import java.net.URI;
import java.util.Objects;
import java.util.UUID;
import java.util.function.UnaryOperator;

/**
 * Writes the code that writes each kind of type, before any step.
 *
 * @param present whether the value is known to be neither null nor empty
 */
record WriteTypes(Generation generation, Pipeline pipeline, boolean present)
    implements TypeModel.Visitor<WriteCode> {
  @Override
  public WriteCode scalar(TypeModel.ScalarType scalar) {
    Call<?> writer = pipeline.use().checks().writer();
    if (writer != null) {
      return WriteCode.by(
          generation.writes.encoder(writer, generation.names.of(pipeline.use()), pipeline.type()));
    }
    if (isTakenByOutput(Objects.requireNonNull(ScalarType.of(scalar.type())))) {
      return WriteCode.call((value, out) -> Code.statement("$L.value($L)", out, value));
    }
    return WriteCode.by(
        generation.writes.encoder(
            Call.of(Encoders::of, scalar.type()),
            scalar.type().getSimpleName().replace("[]", "s"),
            pipeline.type()));
  }

  /** Whether {@link Output} has a method for the type, as it has for the common ones. */
  private boolean isTakenByOutput(ScalarType type) {
    return switch (type) {
      case STRING, BOOLEAN, INTEGER, LONG, DOUBLE, BIG_DECIMAL, UUID -> true;
      case LOCAL_DATE, LOCAL_TIME, LOCAL_DATE_TIME, INSTANT, OFFSET_DATE_TIME, OFFSET_TIME -> true;
      case BYTE, SHORT, FLOAT -> pipeline.type().isPrimitive();
      case OBJECT, NUMBER, BIG_INTEGER, CHARACTER, BYTES, URI, INET_ADDRESS, IP_NETWORK -> false;
      case ZONE_ID, LOCALE, CURRENCY, PATH, RAW_JSON, PATTERN, CHARSET, ZONE_OFFSET -> false;
      case ZONED_DATE_TIME, YEAR, YEAR_MONTH, MONTH_DAY, DURATION, PERIOD -> false;
    };
  }

  @Override
  public WriteCode enumeration(TypeModel.EnumType enumeration) {
    String names = generation.writes.names(enumeration.model());
    return WriteCode.call((value, out) -> Code.statement("$L.value($L, $L)", out, value, names));
  }

  @Override
  public WriteCode sequence(TypeModel.SequenceType sequence) {
    Pipeline item = pipeline.part(sequence.item());
    WriteCode array =
        WriteCode.method(
            CodeBlock.builder()
                .addStatement("out.beginArray(value)")
                .beginControlFlow("for ($T item : value)", item.type())
                .add(generation.writes.write(item, CodeBlock.of("item"), OUT))
                .endControlFlow()
                .addStatement("out.endArray()")
                .build());
    // Items of type Object or Number are never joined: as text, a number would read back as a
    // string or as another kind of number.
    if (sequence.separator() == null || isUntyped(item.use().core())) {
      return array;
    }
    return WriteCode.captured(
        generation.writes.statement(pipeline, "Array", array, VALUE, CAPTURED),
        CodeBlock.of("takeJoined(captured, $L, $L)", Code.of(sequence.separator()), mayCoerce()));
  }

  private static boolean isUntyped(TypeUse use) {
    return use.typeModel() instanceof TypeModel.ScalarType scalar
        && (scalar.type() == Object.class || scalar.type() == Number.class);
  }

  private boolean mayCoerce() {
    Declaration declaration = generation.declaration;
    return declaration.traits().coerce()
        || declaration.typeUses().stream()
            .filter(use -> use.descendants().anyMatch(pipeline.use()::equals))
            .flatMap(TypeUse::descendants)
            .anyMatch(use -> use.traits().coerce());
  }

  @Override
  public WriteCode map(TypeModel.MapType map) {
    return WriteCode.method(
        CodeBlock.builder()
            .addStatement("out.beginObject(value)")
            .add(entries(map, false, key -> CodeBlock.of("out.key($L)", key)))
            .addStatement("out.endObject()")
            .build());
  }

  /** Returns the loop over a map's entries. {@code keyed} gives the output for a key's value. */
  CodeBlock entries(TypeModel.MapType map, boolean secretKeys, UnaryOperator<CodeBlock> keyed) {
    Pipeline key = pipeline.part(map.key());
    Pipeline item = pipeline.part(map.value());
    CodeBlock entryKey = CodeBlock.of("entry.getKey()");
    CodeBlock entryValue = CodeBlock.of("entry.getValue()");
    CodeBlock.Builder loop = CodeBlock.builder();
    if (!secretKeys && isPlainText(key)) {
      loop.beginControlFlow("for (var entry : value.entrySet())")
          .add(generation.writes.write(item, entryValue, keyed.apply(entryKey)));
    } else {
      CodeBlock writeKey = generation.writes.write(key, entryKey, CodeBlock.of("keys"));
      loop.addStatement("$T keys = out.capture()", Output.class)
          .beginControlFlow("for (var entry : value.entrySet())")
          .add(Code.when(secretKeys ? "!keys.withholds()" : "", writeKey))
          .addStatement("$T key = out.takeKey(keys)", String.class)
          .add(
              Code.when(
                  "key != null",
                  generation.writes.write(item, entryValue, keyed.apply(CodeBlock.of("key")))));
    }
    return loop.endControlFlow().build();
  }

  private static boolean isPlainText(Pipeline key) {
    return key.model() instanceof TypeModel.ScalarType scalar
        && scalar.type() == String.class
        && key.use().checks().writer() == null
        && key.steps(Step.Enclose.class).stream().noneMatch(Step.Enclose::secret);
  }

  @Override
  public WriteCode optional(TypeModel.OptionalType optional) {
    WriteCode code = content(optional.content(), optional.getter(), true);
    return present ? code : code.orNull("isPresent(value)");
  }

  /** Only a component is a patch, and its key is written only if it is present. */
  @Override
  public WriteCode patch(TypeModel.PatchType patch) {
    return content(patch.content(), "get", false);
  }

  private WriteCode content(TypeUse content, String getter, boolean isThere) {
    return WriteCode.call(
        (value, out) ->
            generation.writes.write(
                pipeline.part(content), isThere, CodeBlock.of("$L.$L()", value, getter), out));
  }

  @Override
  public WriteCode jsonText(TypeModel.JsonTextType jsonText) {
    return WriteCode.captured(
        generation.writes.write(pipeline.part(jsonText.content()), present, VALUE, CAPTURED),
        CodeBlock.of("takeJsonText(captured)"));
  }

  @Override
  public WriteCode result(TypeModel.ResultType result) {
    throw new IllegalArgumentException("a declaration without errors writes no " + pipeline.type());
  }

  @Override
  public WriteCode parseable(TypeModel.ParseableType parseable) {
    return WriteCode.by(generation.writes.encoderOfType(pipeline));
  }

  @Override
  public WriteCode variable(TypeModel.VariableType variable) {
    return WriteCode.by(generation.writes.encoderOfType(pipeline));
  }

  @Override
  public WriteCode transformed(TypeModel.TransformedType transformed) {
    Pipeline wire = pipeline.part(transformed.input());
    String value = pipeline.type().isPrimitive() ? "value" : "out.require(value)";
    CodeBlock encoded =
        transformed.conversion() != null
            ? CodeBlock.of("$L.$L()", value, transformed.conversion().writer())
            : CodeBlock.of("$L.encode($L)", generation.writes.codec(transformed), value);
    WriteCode code =
        WriteCode.method(
            CodeBlock.builder()
                .addStatement("$T wire = $L", wire.type(), encoded)
                .add(generation.writes.write(wire, CodeBlock.of("wire"), OUT))
                .build());
    // The encoded form of a secret is secret too.
    return transformed.target().descendants().anyMatch(this::isSecret) ? code.secret() : code;
  }

  private boolean isSecret(TypeUse use) {
    return use.traits().secret()
        || (use.typeModel() instanceof TypeModel.ParseableType named
            && generation.scope.holdsSecret(named.name()));
  }

  @Override
  public WriteCode opaque(TypeModel.OpaqueType opaque) {
    throw new IllegalArgumentException("a declaration without errors writes no " + pipeline.type());
  }
}
