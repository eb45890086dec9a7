package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Call;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.Scope;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import dev.assay.spi.Token;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Adds the encoder's methods and constants for the values of a declaration. */
final class EncoderMethods {
  private final Generation generation;
  private final ArgumentClasses arguments;

  EncoderMethods(Generation generation) {
    this.generation = generation;
    arguments = new ArgumentClasses(generation, Skeleton.Role.ENCODER);
  }

  static MethodSpec.Builder writing(String name, TypeName type) {
    return MethodSpec.methodBuilder(name)
        .addParameter(type, "value")
        .addParameter(Output.class, "out");
  }

  /**
   * Returns the code that writes a value. {@code present} says that it is neither null nor empty.
   */
  WriteCode code(Pipeline pipeline, boolean present) {
    WriteCode code = pipeline.model().accept(new WriteTypes(generation, pipeline, present));
    if (pipeline.model() instanceof TypeModel.MapType map && isSecret(map.key())) {
      code = code.secret();
    } else if (pipeline.model() instanceof TypeModel.Aggregate
        && pipeline.model().children().stream().anyMatch(this::isSecret)) {
      code = WriteCode.method(Code.when("!out.omitsContainer()", code.body()));
    }
    return pipeline.foldSteps(code, new WriteSteps(this, pipeline, present));
  }

  /** Returns whether nothing of a value is written where secrets are left out. */
  private boolean isSecret(TypeUse use) {
    TypeUse core = use.core();
    if (use.layers().stream().anyMatch(layer -> layer.traits().secret())) {
      return true;
    }
    if (core.typeModel() instanceof TypeModel.ParseableType named) {
      Scope scope = generation.scope;
      return named.readFromText()
          ? scope.holdsSecret(named.name())
          : scope.declaration(named.name()).filter(type -> type.traits().secret()).isPresent();
    }
    return core.typeModel() instanceof TypeModel.Aggregate
        && core.typeModel().children().stream().anyMatch(this::isSecret);
  }

  /** Returns one statement that writes a value. */
  CodeBlock write(Pipeline pipeline, CodeBlock value, CodeBlock out) {
    return write(pipeline, false, value, out);
  }

  CodeBlock write(Pipeline pipeline, boolean present, CodeBlock value, CodeBlock out) {
    return statement(pipeline, "", code(pipeline, present), value, out);
  }

  /** Returns code as one statement: itself, or the call of a new method with this suffix. */
  CodeBlock statement(
      Pipeline pipeline, String suffix, WriteCode code, CodeBlock value, CodeBlock out) {
    if (code.inline()) {
      return code.statements().of(value, out);
    }
    ClassBuilder owner = generation.encoder();
    String name = owner.newName("write" + generation.names.of(pipeline.use()) + suffix);
    owner.addHelper(
        writing(name, pipeline.type())
            .addModifiers(Code.privateFor(pipeline.use()))
            .addCode(code.body()));
    return Code.statement("$L($L, $L)", name, value, out);
  }

  /** Returns the encoder of a parseable type or a type variable. */
  CodeBlock encoderOfType(Pipeline pipeline) {
    return Skeleton.Role.ENCODER.instance(pipeline, generation.qualifiers, this::argument);
  }

  private CodeBlock argument(Pipeline pipeline) {
    return ArgumentClasses.addsNothing(pipeline)
        ? encoderOfType(pipeline)
        : arguments.instance(
            pipeline,
            each ->
                List.of(
                    Code.overriding(writing("write", each.type()))
                        .addCode(code(each, false).body())
                        .build()));
  }

  /** Returns the name of the constant that holds what a call gives: the encoder of one value. */
  String encoder(Call<?> call, String name, TypeName type) {
    return generation
        .encoder()
        .constant(
            call,
            Code.generic(BaseEncoder.class, type),
            ValueNames.constant(name) + "_ENCODER",
            () -> Code.of(call),
            Modifier.PRIVATE);
  }

  /** Returns the name of the constant for a key or a tag, which is made from a name in Java. */
  String token(String text, TagType type, String name) {
    return generation
        .encoder()
        .constant(
            List.of(type, text),
            ClassName.get(Token.class),
            ValueNames.constant(name),
            () ->
                type == TagType.TEXT
                    ? CodeBlock.of("$T.of($L)", Token.class, Code.of(text))
                    : CodeBlock.of("$T.of($S, $T.class)", Token.class, text, type.javaType()),
            Modifier.PRIVATE);
  }

  /** Returns the name of the constant that holds the names of an enum's constants. */
  String names(EnumModel model) {
    List<String> renamed =
        model.constants().stream()
            .filter(constant -> !constant.key().equals(constant.name()))
            .flatMap(constant -> Stream.of(constant.name(), constant.key()))
            .toList();
    CodeBlock names =
        CodeBlock.of(
            renamed.isEmpty()
                ? "$T.ofConstants($L, $T.class$L)"
                : "$T.ofConstants($L, $T.class,$W$L)",
            Token.class,
            Qualifiers.values(model.name()),
            model.tagType().javaType(),
            Lists.varargs(renamed));
    return generation
        .encoder()
        .constant(
            model.name(),
            ArrayTypeName.of(Token.class),
            ValueNames.constant(model.name().simpleName()) + "_NAMES",
            () -> names,
            Modifier.PRIVATE);
  }

  CodeBlock codec(TypeModel.TransformedType transformed) {
    return UserCalls.instance(generation.encoder(), transformed.transformer());
  }
}
