package dev.assay.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.assay.Issue;
import dev.assay.processor.emit.ReadCode.Failure;
import dev.assay.processor.lower.NullTest;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeModel;
import dev.assay.spi.Sorted;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes each step of a pipeline into the code that reads a value. */
record ReadSteps(Generation generation, Pipeline pipeline) implements Step.Visitor<ReadCode> {
  @Override
  public ReadCode normalise(Step.Normalise step, ReadCode code) {
    return code.succeeded().set(Code.call(step.call(), code.expression()));
  }

  @Override
  public ReadCode check(Step.Check step, ReadCode code) {
    CodeBlock rules = generation.constants.rules(pipeline.use(), step, Skeleton.Role.PARSER);
    TypeName type = code.type();
    if (type.isPrimitive() && !type.equals(TypeName.BOOLEAN) && code.failure() == Failure.ISSUE) {
      // The base class has a method of the same name as the cursor's, which applies the rules too.
      return code.set(CodeBlock.of("$L(in, $L)", ReadTypes.cursorMethod(pipeline), rules));
    }
    if (!Code.unboxed(type).isPrimitive() && code.failure() != Failure.ISSUE) {
      return code.set(CodeBlock.of("$L(in,$W$L,$W$L)", checkMethod(), code.expression(), rules));
    }
    CodeBlock value = Code.unboxing(type, code.succeeded().variable());
    code.statements().addStatement("$L.check($L, $L)", rules, value, code.issues());
    return code;
  }

  /** Returns the base class's method that applies rules to the value without a test of its type. */
  private String checkMethod() {
    if (pipeline.model() instanceof TypeModel.SequenceType) {
      return "checkItems";
    }
    return pipeline.type().equals(ClassName.get(String.class)) ? "checkText" : "check";
  }

  @Override
  public ReadCode collect(Step.Collect step, ReadCode code) {
    TypeName type = pipeline.type();
    return switch (step.sequence().container()) {
      case LIST -> code;
      case SET ->
          code.set(
              CodeBlock.of("items.toSet($L)", code.expression()),
              step.sequence().order() == TypeModel.Order.AS_GIVEN
                  ? type
                  : Code.generic(Set.class, step.sequence().item().type()),
              Failure.NONE);
      case ARRAY -> {
        String list = code.giveUpIf(code.issuesAre("!=")).variable();
        code.statements()
            .addStatement(
                "$T value = new $L",
                type,
                creation(step.sequence().item().type(), "[" + list + ".size()]"))
            .beginControlFlow("for (int i = 0; i < value.length; i++)")
            .addStatement("value[i] = $L.get(i)", list)
            .endControlFlow();
        yield code.setVariable("value", type);
      }
    };
  }

  @Override
  public ReadCode sort(Step.Sort step, ReadCode code) {
    String unsorted = code.giveUpIf(code.issuesAre("!=")).variable();
    CodeBlock more =
        step.enumType() != null
            ? CodeBlock.of(", $T.class", step.enumType())
            : CodeBlock.of(", issues");
    return code.set(
        CodeBlock.of("$T.$L($L$L)", Sorted.class, step.map() ? "map" : "set", unsorted, more),
        pipeline.type(),
        Failure.NONE);
  }

  private static CodeBlock creation(TypeName item, String dimensions) {
    if (item instanceof ArrayTypeName inner) {
      return creation(inner.componentType(), dimensions + "[]");
    }
    return CodeBlock.of("$T$L", Code.raw(item), dimensions);
  }

  @Override
  public ReadCode validate(Step.Validate step, ReadCode code) {
    String method = generation.validations.sharedMethod(pipeline.part(step.result()));
    if (method != null) {
      String value = code.variable();
      code.statements()
          .addStatement(
              "$L($L, $L)",
              generation.validatorMember(method, Skeleton.Role.PARSER),
              value,
              code.issues());
    }
    return code;
  }

  @Override
  public ReadCode refine(Step.Refine step, ReadCode code) {
    String method = generation.validations.predicateMethod(pipeline.use(), step);
    String value = (code.failure() == Failure.NULL ? code.succeeded() : code).variable();
    code.statements()
        .beginControlFlow("if ($L)", code.issuesAre("=="))
        .addStatement(
            "$L($L, issues)", generation.validatorMember(method, Skeleton.Role.PARSER), value)
        .endControlFlow();
    return code;
  }

  @Override
  public ReadCode onNull(Step.OnNull step, ReadCode code) {
    CodeBlock isNull = isNull(step.test(), step.spellings());
    CodeBlock empty = Defaults.empty(pipeline.use());
    if (step.allowed() && code.isExpression()) {
      return code.set(
          CodeBlock.of("$L ? $L :$W$L", isNull, empty, code.expression()),
          pipeline.type(),
          Failure.NONE);
    }
    CodeBlock.Builder body = CodeBlock.builder().beginControlFlow("if ($L)", isNull);
    if (step.message() != null) {
      body.addStatement(
          "in.issues().refuse($T.REQUIRED, $L, null)", Issue.class, Code.of(step.message()));
    } else if (!step.allowed()) {
      body.addStatement("in.issues().require(null)");
    }
    return code.withBody(
        body.addStatement("return $L", empty).endControlFlow().add(code.body()).build());
  }

  /** Returns the condition that consumes the value if it stands for null. */
  static CodeBlock isNull(@Nullable NullTest test, List<String> spellings) {
    List<CodeBlock> tests = new ArrayList<>();
    if (test != null) {
      tests.add(test(test));
    }
    if (!spellings.isEmpty()) {
      tests.add(CodeBlock.of("in.readNullIf($L)", Code.list(spellings)));
    }
    return CodeBlock.join(tests, " || ");
  }

  static CodeBlock test(NullTest test) {
    return switch (test.kind()) {
      case NULL -> CodeBlock.of("in.readNull()");
      case NULL_OR_BLANK -> CodeBlock.of("in.readNullOrBlank()");
      case BY_ARGUMENT ->
          CodeBlock.of("$L.readNull(in)", Skeleton.Role.PARSER.field(test.variable()));
    };
  }

  @Override
  public ReadCode enclose(Step.Enclose step, ReadCode code) {
    return code.withBody(Code.enclosed(step, Skeleton.Role.PARSER, code.body()));
  }
}
