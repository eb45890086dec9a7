package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.NullTest;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives the expression that reads a value, and adds a method or a class where one is needed. */
final class ParserMethods {
  private static final CodeBlock IN = CodeBlock.of("in");

  private final Generation generation;
  private final IdentityHashMap<TypeUse, String> methods = new IdentityHashMap<>();
  private final ArgumentClasses classes;

  ParserMethods(Generation generation) {
    this.generation = generation;
    classes = new ArgumentClasses(generation, Skeleton.Role.PARSER);
  }

  /** Returns the expression that reads a value from {@code in}. */
  CodeBlock read(Pipeline pipeline) {
    if (methods.containsKey(pipeline.use())) {
      return call(pipeline, IN);
    }
    ReadCode code = code(pipeline, IN);
    return code.isExpression()
        ? code.expression()
        : CodeBlock.of("$L(in)", addMethod(pipeline, code));
  }

  /** Returns an expression that reads a value from a cursor, which it evaluates only once. */
  CodeBlock call(Pipeline pipeline, CodeBlock cursor) {
    String method = methods.get(pipeline.use());
    if (method == null && pipeline.steps().isEmpty() && pipeline.parts().isEmpty()) {
      ReadCode code = code(pipeline, cursor);
      if (code.isExpression()) {
        return code.expression();
      }
    }
    return CodeBlock.of(
        "$L($L)", method != null ? method : addMethod(pipeline, code(pipeline, IN)), cursor);
  }

  /** Returns the statements of a method that reads a value and returns it. */
  CodeBlock body(Pipeline pipeline) {
    return code(pipeline, IN).body();
  }

  private ReadCode code(Pipeline pipeline, CodeBlock cursor) {
    return pipeline.fold(
        new ReadTypes(generation, pipeline, cursor), new ReadSteps(generation, pipeline));
  }

  private String addMethod(Pipeline pipeline, ReadCode code) {
    MethodSpec.Builder method =
        begin("read", "", pipeline.use(), pipeline.type()).addCode(code.body());
    String name = generation.parser.addHelper(method);
    methods.put(pipeline.use(), name);
    return name;
  }

  /** Begins a private method that reads a value, or a part of it. */
  MethodSpec.Builder begin(String verb, String suffix, TypeUse use, TypeName result) {
    String name = generation.parser.newName(verb + generation.names.of(use) + suffix);
    return Lints.allowingArraysOf(
        result, Skeleton.reading(name, result).addModifiers(Code.privateFor(use)));
  }

  /** Returns statements that read one entry of a map into {@code entries}. */
  CodeBlock readEntry(Pipeline pipeline, TypeModel.MapType map) {
    return CodeBlock.builder()
        .addStatement(
            "entries.key($L)", call(pipeline.part(map.key()), CodeBlock.of("entries.keyCursor()")))
        .addStatement("entries.value($L)", read(pipeline.part(map.value())))
        .build();
  }

  /** Returns the condition that a value is read from one text, and so has no keys below it. */
  CodeBlock isSingleValue(Pipeline pipeline) {
    TypeUse inner = pipeline.use().inner();
    if (inner != null) {
      return isSingleValue(pipeline.part(inner));
    }
    TypeUse use = pipeline.use();
    // Only the parser knows what a type argument is read from.
    boolean generic =
        use.typeModel() instanceof TypeModel.VariableType
            || (use.typeModel() instanceof TypeModel.ParseableType type
                && type.readFromText()
                && Code.readsVariables(use));
    return generic
        ? CodeBlock.of("$L.readsSingleValue()", parserOfType(pipeline))
        : CodeBlock.of("$L", !use.isWrittenAsJson() && !use.type().equals(ClassName.OBJECT));
  }

  /**
   * Returns the {@code readsSingleValue()} override for a parser that hands its input to one of the
   * delegates, or nothing if the default of false is right.
   */
  Optional<MethodSpec.Builder> singleValueMethod(List<Pipeline> delegates) {
    List<CodeBlock> conditions = delegates.stream().map(this::isSingleValue).distinct().toList();
    if (conditions.isEmpty() || conditions.contains(CodeBlock.of("$L", false))) {
      return Optional.empty();
    }
    return Optional.of(
        Code.overriding(MethodSpec.methodBuilder("readsSingleValue"))
            .returns(boolean.class)
            .addStatement("return $L", CodeBlock.join(conditions, " && ")));
  }

  /** Returns an expression whose value is a parser that carries out the whole pipeline. */
  CodeBlock parserOf(Pipeline pipeline) {
    return ArgumentClasses.addsNothing(pipeline)
        ? parserOfType(pipeline)
        : classes.instance(pipeline, this::parserMethods);
  }

  /**
   * Returns the parser of a parseable type or a type variable, without the steps. Generic parsers
   * are made where they are used, so that recursive types do not depend on the order of class
   * initialisation.
   */
  CodeBlock parserOfType(Pipeline pipeline) {
    return Skeleton.Role.PARSER.instance(pipeline, generation.qualifiers, this::parserOf);
  }

  private List<MethodSpec> parserMethods(Pipeline pipeline) {
    MethodSpec.Builder read =
        Code.overriding(Skeleton.reading("read", pipeline.type())).addCode(body(pipeline));
    MethodSpec.Builder readNull =
        Code.overriding(Skeleton.reading("readNull", TypeName.BOOLEAN))
            .addStatement("return $L", ReadSteps.test(NullTest.of(pipeline.use())));
    return Stream.of(
            Optional.of(Lints.allowingArraysOf(pipeline.type(), read)),
            Optional.of(readNull),
            singleValueMethod(List.of(pipeline)),
            Optional.of(DescriptorParts.writer(generation).of(pipeline.use())))
        .flatMap(Optional::stream)
        .map(MethodSpec.Builder::build)
        .toList();
  }
}
