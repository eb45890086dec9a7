package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes {@code read} and {@code check} for a sealed interface, tagged or not. */
final class UnionEmitter {
  private final Generation generation;
  private final UnionModel union;

  /** The validator's method that applies the union's own predicates, if it has any. */
  private final @Nullable String predicates;

  UnionEmitter(Generation generation, UnionModel union) {
    this.generation = generation;
    this.union = union;
    ValidatorMethods validations = generation.validations;
    predicates =
        union.refinements().isEmpty()
            ? null
            : validations.addShared(
                "checkFinished", union.type(), validations.predicates(union.refinements()));
  }

  CodeBlock read() {
    CodeBlock.Builder code = CodeBlock.builder();
    // An instance of a generic type could hold anything, so it is read as an object instead.
    if (union.variables().isEmpty()) {
      code.add(
          Code.returnIf(
              "isInstance(in)",
              CodeBlock.of("instance(in, $T.INSTANCE)", union.names().validator())));
    }
    if (predicates == null) {
      return code.add(choice(CodeBlock.of("return"))).build();
    }
    return code.addStatement("$T issues = in.issues()", Collector.class)
        .addStatement("int mark = issues.count()")
        .add(choice(CodeBlock.of("$T value =", union.type())))
        .add(refinement(Skeleton.Role.PARSER))
        .addStatement("return value")
        .build();
  }

  /** Returns statements that read a member, and give it to the start of a statement. */
  private CodeBlock choice(CodeBlock receiver) {
    List<Pipeline> members = union.typeUses().stream().map(generation::pipeline).toList();
    CodeBlock.Builder code = CodeBlock.builder();
    if (union.discriminator() == null) {
      TypeName list =
          Code.generic(
              List.class, Code.generic(BaseParser.class, WildcardTypeName.subtypeOf(union.type())));
      CodeBlock parsers =
          members.stream().map(generation.reads::parserOf).collect(CodeBlock.joining(",$W"));
      return code.addStatement("$T members =$W$T.of($L)", list, List.class, parsers)
          .addStatement("$L in.readFirst(members)", receiver)
          .build();
    }
    code.add("$L switch (in.readTag($L, $L)) {\n$>", receiver, key(union.discriminator()), tags());
    for (int i = 0; i < members.size(); i++) {
      code.addStatement("case $L -> $L", i, generation.reads.read(members.get(i)));
    }
    return code.addStatement("default -> null").add("$<};\n").build();
  }

  private String key(String discriminator) {
    CodeBlock keys =
        CodeBlock.of("$T.builder().required($L).build()", Keys.class, Code.of(discriminator));
    return generation.parser.constant(
        Keys.class, ClassName.get(Keys.class), "DISCRIMINATOR", () -> keys, Modifier.PRIVATE);
  }

  private String tags() {
    List<String[]> rows =
        union.members().stream().map(member -> member.spellings().toArray(String[]::new)).toList();
    CodeBlock tags = CodeBlock.of("$T.tags($Z$L)", Scalars.class, Code.list(rows));
    return generation.parser.constant(
        Scalar.class,
        Code.generic(Scalar.class, TypeName.INT),
        "TAGS",
        () -> tags,
        Modifier.PRIVATE);
  }

  CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (predicates != null) {
      code.addStatement("int mark = issues.count()");
    }
    code.beginControlFlow("if (value == null)").addStatement("issues.require(null)");
    for (TypeUse member : union.typeUses()) {
      code.nextControlFlow("else if (value instanceof $T member)", member.type())
          .add(
              generation.validations.validate(generation.pipeline(member), CodeBlock.of("member")));
    }
    return code.endControlFlow().add(refinement(Skeleton.Role.VALIDATOR)).build();
  }

  private CodeBlock refinement(Skeleton.Role from) {
    return predicates == null
        ? CodeBlock.of("")
        : Code.when(
            "issues.count() == mark",
            Code.statement("$L(value, issues)", generation.validatorMember(predicates, from)));
  }
}
