package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.schema.SchemaText;
import dev.assay.spi.Schema;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes {@code schema()}. */
record SchemaMethod(Generation generation) {
  MethodSpec.Builder of(Pipeline argument) {
    return method(
        CodeBlock.of(
            "$T.inline($Z$L)",
            Schema.class,
            arguments(SchemaText.of(argument.use(), generation.scope))));
  }

  MethodSpec.Builder of(Declaration declaration) {
    CodeBlock arguments = arguments(SchemaText.of(declaration, generation.scope));
    CodeBlock schema =
        declaration instanceof TransformerInputModel
            ? CodeBlock.of("$T.inline($Z$L)", Schema.class, arguments)
            : CodeBlock.of("$T.named($T.class,$W$L)", Schema.class, declaration.name(), arguments);
    String fields =
        declaration.variables().stream()
            .map(v -> Skeleton.Role.PARSER.field(v.name()))
            .collect(Collectors.joining(", "));
    return method(
        fields.isEmpty() ? schema : CodeBlock.of("$L$Z.withArguments($L)", schema, fields));
  }

  private CodeBlock arguments(SchemaText text) {
    return Stream.concat(
            Stream.of(Code.of(text.json())),
            text.parts().stream()
                .map(part -> generation.reads.parserOfType(generation.pipeline(part))))
        .collect(CodeBlock.joining(",$W"));
  }

  private static MethodSpec.Builder method(CodeBlock schema) {
    return Code.overriding(MethodSpec.methodBuilder("schema"))
        .returns(Schema.class)
        .addStatement("return $L", schema);
  }
}
