package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.annotations.Shape;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.Tagging;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import java.util.ArrayList;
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

  /**
   * Returns statements that read a member. {@code receiver} is the code that takes it, such as
   * {@code return}.
   */
  private CodeBlock choice(CodeBlock receiver) {
    List<UnionModel.Member> members = new ArrayList<>(union.knownMembers());
    union.fallback().ifPresent(members::add);
    return switch (union.tagging().style()) {
      case UNTAGGED -> parsers(members).addStatement("$L in.readFirst(members)", receiver).build();
      case WRAPPED ->
          parsers(members)
              .addStatement(
                  "$L in.readWrapped($L, $L, members, $L)",
                  receiver,
                  wrappers(members),
                  tags(),
                  union.fallback().filter(member -> member.shape() == Shape.OBJECT).isPresent())
              .build();
      case INTERNAL, ADJACENT -> byTag(receiver, members);
    };
  }

  private CodeBlock.Builder parsers(List<UnionModel.Member> members) {
    TypeName list =
        Code.generic(
            List.class, Code.generic(BaseParser.class, WildcardTypeName.subtypeOf(union.type())));
    CodeBlock parsers =
        members.stream()
            .map(member -> generation.reads.parserOf(pipeline(member)))
            .collect(CodeBlock.joining(",$W"));
    return CodeBlock.builder().addStatement("$T members =$W$T.of($L)", list, List.class, parsers);
  }

  private Pipeline pipeline(UnionModel.Member member) {
    return generation.pipeline(member.typeUse());
  }

  private CodeBlock byTag(CodeBlock receiver, List<UnionModel.Member> members) {
    int missing = union.defaultIndex();
    String key = keys("DISCRIMINATOR", key(missing >= 0, union.tagging().key()));
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "$L switch (in.readTag($L, $L$L)) {\n$>",
        receiver,
        key,
        tags(),
        missing < 0 ? "" : ", " + missing);
    for (int i = 0; i < members.size(); i++) {
      code.addStatement("case $L -> $L", i, read(members.get(i)));
    }
    return code.addStatement("default -> null").add("$<};\n").build();
  }

  private CodeBlock read(UnionModel.Member member) {
    Tagging tagging = union.tagging();
    if (tagging.style() == Tagging.Style.INTERNAL || member.fallback()) {
      return generation.reads.read(pipeline(member));
    }
    CodeBlock content =
        CodeBlock.of(
            "$L$L",
            key(member.empty(), tagging.content()),
            tagging.rejectsUnknown() ? ".rejectUnknown()" : "");
    return CodeBlock.of(
        "in.readContent($L,$W$L, $L)",
        keys(member.empty() ? "OPTIONAL_CONTENT" : "CONTENT", content),
        generation.reads.parserOf(pipeline(member)),
        member.empty());
  }

  /** Returns the keys that are tags, as {@link Cursor#readWrapped} wants them. */
  private String wrappers(List<UnionModel.Member> members) {
    CodeBlock.Builder calls = CodeBlock.builder();
    for (UnionModel.Member member : members) {
      if (member.fallback()) {
        calls.add("$Z.rest($S, false)", member.name().simpleName());
      } else {
        calls.add(key(member.empty(), member.key()));
        calls.add(
            member.aliases().isEmpty()
                ? CodeBlock.of("")
                : CodeBlock.of(".alias($L)", Lists.varargs(member.aliases())));
      }
    }
    return keys(
        "WRAPPERS", calls.add(union.fallback().isEmpty() ? "$Z.rejectUnknown()" : "").build());
  }

  private static CodeBlock key(boolean optional, String name) {
    return CodeBlock.of("$Z.$L($L)", optional ? "optional" : "required", Code.of(name));
  }

  private String keys(String name, CodeBlock calls) {
    return generation.parser.constant(
        name,
        ClassName.get(Keys.class),
        name,
        () -> CodeBlock.of("$T.builder()$L$Z.build()", Keys.class, calls),
        Modifier.PRIVATE);
  }

  private String tags() {
    return generation.parser.constant(
        "TAGS",
        Code.generic(Scalar.class, TypeName.INT),
        "TAGS",
        () -> TagReaders.of(union),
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
