package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.Parser;
import dev.assay.annotations.Shape;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.RecordModel;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import java.util.stream.Stream;

/** Makes the encoder of a declaration. As a visitor it gives the statements of {@code write}. */
record EncoderEmitter(Generation generation) implements Declaration.Visitor<CodeBlock> {
  TypeSpec emit() {
    Declaration declaration = generation.declaration;
    ClassBuilder encoder = generation.encoder();
    Stream.of("writeMembers", "writeJson", "writeLines", "writeArray").forEach(encoder::newName);
    WriteCode code = WriteCode.method(declaration.accept(this));
    encoder.addEntryPoint(
        Code.overriding(EncoderMethods.writing("write", declaration.type()))
            .addCode((declaration.traits().secret() ? code.secret() : code).body()));
    if (declaration instanceof RecordModel record && record.shape() == Shape.OBJECT) {
      encoder.addEntryPoint(new RecordEncoder(generation, record).members());
    }
    encoder.addLast(parser(declaration));
    return encoder.build(generation.qualifiers);
  }

  private static MethodSpec.Builder parser(Declaration declaration) {
    MethodSpec.Builder method =
        Code.overriding(MethodSpec.methodBuilder("parser"))
            .returns(Code.generic(Parser.class, WildcardTypeName.subtypeOf(Object.class)));
    if (declaration.variables().isEmpty()) {
      return method.addStatement("return $T.INSTANCE", declaration.names().parser());
    }
    CodeBlock arguments =
        declaration.variables().stream()
            .map(variable -> Skeleton.Role.ENCODER.field(variable.name()))
            .map(field -> CodeBlock.of("($T) $L.parser()", Parser.class, field))
            .collect(CodeBlock.joining(",$W"));
    return method
        .addAnnotation(Code.suppress("rawtypes", "unchecked"))
        .addStatement("return $T.of($L)", declaration.names().parser(), arguments);
  }

  @Override
  public CodeBlock record(RecordModel record) {
    return new RecordEncoder(generation, record).body();
  }

  @Override
  public CodeBlock union(UnionModel union) {
    return new UnionEncoder(generation, union).body();
  }

  @Override
  public CodeBlock enumeration(EnumModel enumeration) {
    return single(enumeration.asTypeUse());
  }

  @Override
  public CodeBlock transformerInput(TransformerInputModel input) {
    return single(input.input());
  }

  private CodeBlock single(TypeUse use) {
    return generation.writes.code(generation.pipeline(use), false).body();
  }
}
