package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.model.UnionModel;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Keys;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.util.List;

/** A sealed interface, tagged or not. */
final class UnionEmitter implements ShapeEmitter {
  private final UnionModel union;
  private final GeneratedClass parser;
  private final SlotParsers parsers;
  private final SlotValidators validators;

  /** The statement that applies the union's own predicates to {@code value}, or none. */
  private final CodeBlock refinement;

  UnionEmitter(
      UnionModel union,
      GeneratedClass parser,
      SlotParsers parsers,
      SlotValidators validators,
      SlotChecks checks) {
    this.union = union;
    this.parser = parser;
    this.parsers = parsers;
    this.validators = validators;
    CodeBlock.Builder code = CodeBlock.builder();
    if (!union.refinements().isEmpty()) {
      code.beginControlFlow("if (issues.count() == mark)")
          .add(checks.finished(checks.predicates(union.refinements())))
          .endControlFlow();
    }
    refinement = code.build();
  }

  @Override
  public CodeBlock read() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!refinement.isEmpty()) {
      code.addStatement("$T issues = in.issues()", Collector.class)
          .addStatement("int mark = issues.count()");
    }
    CodeBlock result =
        refinement.isEmpty() ? CodeBlock.of("return") : CodeBlock.of("$T value =", union.type());
    if (union.discriminator() == null) {
      TypeName list =
          Code.generic(
              List.class, Code.generic(BaseParser.class, WildcardTypeName.subtypeOf(union.type())));
      CodeBlock members =
          union.members().stream()
              .map(member -> parsers.parserOf(member.typeUse()))
              .collect(CodeBlock.joining(",$W"));
      code.addStatement("$T members =$W$T.of($L)", list, List.class, members)
          .addStatement("$L in.readFirst(members)", result);
    } else {
      code.add("$L switch (in.readTag($L, $L)) {\n$>", result, key(union.discriminator()), tags());
      for (int i = 0; i < union.members().size(); i++) {
        code.addStatement("case $L -> $L", i, parsers.read(union.members().get(i).typeUse(), "in"));
      }
      code.addStatement("default -> null").add("$<};\n");
    }
    return refinement.isEmpty()
        ? code.build()
        : code.add(refinement).addStatement("return value").build();
  }

  private String key(String discriminator) {
    CodeBlock keys =
        CodeBlock.of("$T.builder().required($L).build()", Keys.class, Code.of(discriminator));
    return parser.constant(ClassName.get(Keys.class), "DISCRIMINATOR", keys);
  }

  private String tags() {
    List<String[]> rows =
        union.members().stream()
            .map(member -> member.spellings().stream().toArray(String[]::new))
            .toList();
    CodeBlock tags = CodeBlock.of("$T.tags($Z$L)", Scalars.class, Code.list(rows));
    return parser.constant(Code.generic(Scalar.class, TypeName.INT), "TAGS", tags);
  }

  @Override
  public CodeBlock check() {
    CodeBlock.Builder code = CodeBlock.builder();
    if (!refinement.isEmpty()) {
      code.addStatement("int mark = issues.count()");
    }
    code.beginControlFlow("if (value == null)").addStatement("issues.require(null)");
    for (UnionModel.Member member : union.members()) {
      code.nextControlFlow("else if (value instanceof $T member)", member.typeUse().type())
          .add(validators.validate(member.typeUse(), CodeBlock.of("member")));
    }
    return code.endControlFlow().add(refinement).build();
  }
}
