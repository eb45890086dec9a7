package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.Output;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes {@code write} for a sealed interface, in each style of tagging. */
record UnionEncoder(Generation generation, UnionModel union) {
  CodeBlock body() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow("if (value == null)").addStatement("out.require(null)");
    for (UnionModel.Member member : union.members()) {
      Pipeline pipeline = generation.pipeline(member.typeUse());
      CodeBlock encoder = generation.writes.encoderOfType(pipeline);
      CodeBlock written = member.fallback() ? fallback(member, encoder) : known(member, encoder);
      code.nextControlFlow("else if (value instanceof $T member)", pipeline.type())
          .add(Code.when(member.typeUse().traits().secret() ? "!out.withholds()" : "", written));
    }
    return code.endControlFlow().build();
  }

  private CodeBlock known(UnionModel.Member member, CodeBlock encoder) {
    return switch (union.tagging().style()) {
      case UNTAGGED -> Code.statement("$L.write(member, out)", encoder);
      case INTERNAL -> object(tagEntry(member), members(member, encoder));
      case ADJACENT ->
          member.empty()
              ? object(tagEntry(member))
              : object(
                  tagEntry(member), content(encoder, key(union.tagging().content(), "content")));
      case WRAPPED ->
          member.empty()
              ? Code.statement("out.value($L)", tag(member, member.key()))
              : object(content(encoder, tag(member, member.key())));
    };
  }

  private static CodeBlock object(CodeBlock... entries) {
    CodeBlock.Builder code = CodeBlock.builder().addStatement("out.beginObject(member)");
    Stream.of(entries).forEach(code::add);
    return code.addStatement("out.endObject()").build();
  }

  private static CodeBlock content(CodeBlock encoder, String key) {
    return Code.statement("$L.write(member, out.key($L))", encoder, key);
  }

  private CodeBlock tagEntry(UnionModel.Member member) {
    return Code.statement("out.key($L).value($L)", discriminator(), tag(member, member.key()));
  }

  private CodeBlock members(UnionModel.Member member, CodeBlock encoder) {
    if (!generation.scope.keys(member.name()).rest()) {
      return Code.statement("$L.writeMembers(member, out)", encoder);
    }
    return CodeBlock.builder()
        .addStatement("$T members = out.beginMembers($L)", Output.class, discriminator())
        .addStatement("$L.writeMembers(member, members)", encoder)
        .addStatement("out.endMembers(members)")
        .build();
  }

  /** A fallback reads the whole value, tag included, and so writes it too. */
  private CodeBlock fallback(UnionModel.Member member, CodeBlock encoder) {
    List<String> known =
        union.knownMembers().stream().flatMap(other -> other.spellings().stream()).toList();
    // The tag to write if the fallback's value has none: any tag that no other member uses.
    String spare =
        Stream.concat(
                Stream.of(member.key(), "false", "true"),
                IntStream.rangeClosed(0, known.size()).mapToObj(Integer::toString))
            .filter(name -> union.tagging().type().allows(name) && !known.contains(name))
            .findFirst()
            .map(name -> tag(member, name))
            .orElse("null");
    return CodeBlock.builder()
        .addStatement("$T whole = out.capture()", Output.class)
        .addStatement("$L.write(member, whole)", encoder)
        .addStatement(
            "out.takeFallback(whole, $L, $T.class, $L$L)",
            union.discriminator() == null ? "null" : discriminator(),
            union.tagging().type().javaType(),
            spare,
            known.isEmpty() ? "" : CodeBlock.of(",$W$L", Code.list(known)))
        .build();
  }

  private String discriminator() {
    return key(union.tagging().key(), "discriminator");
  }

  private String key(String text, String name) {
    return generation.writes.token(text, TagType.TEXT, name);
  }

  private String tag(UnionModel.Member member, String text) {
    Tagging tagging = union.tagging();
    TagType type = tagging.style() == Tagging.Style.WRAPPED ? TagType.TEXT : tagging.type();
    return generation.writes.token(text, type, member.name().simpleName() + "Tag");
  }
}
