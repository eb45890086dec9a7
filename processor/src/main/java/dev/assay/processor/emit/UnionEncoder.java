package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Output;

/** Writes {@code write} for a sealed interface, tagged or not. */
record UnionEncoder(Generation generation, UnionModel union) {
  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow("if (value == null)").addStatement("out.require(null)");
    for (UnionModel.Member member : union.members()) {
      Pipeline pipeline = generation.pipeline(member.typeUse());
      CodeBlock encoder = generation.writes.encoderOfType(pipeline);
      CodeBlock written =
          union.discriminator() == null
              ? Code.statement("$L.write(member, out)", encoder)
              : tagged(member, union.discriminator(), encoder);
      code.nextControlFlow("else if (value instanceof $T member)", pipeline.type())
          .add(Code.when(member.typeUse().traits().secret() ? "!out.withholds()" : "", written));
    }
    return code.endControlFlow().build();
  }

  private CodeBlock tagged(UnionModel.Member member, String discriminator, CodeBlock encoder) {
    String key = generation.writes.token(discriminator, "discriminator");
    String tag = generation.writes.token(member.key(), member.name().simpleName() + "Tag");
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("out.beginObject(member)")
            .addStatement("out.key($L).value($L)", key, tag);
    if (generation.scope.keys(member.name()).rest()) {
      code.addStatement("$T members = out.beginMembers($L)", Output.class, key)
          .addStatement("$L.writeMembers(member, members)", encoder)
          .addStatement("out.endMembers(members)");
    } else {
      code.addStatement("$L.writeMembers(member, out)", encoder);
    }
    return code.addStatement("out.endObject()").build();
  }
}
