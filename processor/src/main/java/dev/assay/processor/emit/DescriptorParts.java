package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.EnumModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.processor.schema.DescriptorMethod;
import dev.assay.processor.schema.GeneratedParts;
import java.util.List;

/** Hands the constants and the parsers of a generation to the writer of its descriptor. */
record DescriptorParts(Generation generation) implements GeneratedParts {
  static DescriptorMethod writer(Generation generation) {
    return new DescriptorMethod(new DescriptorParts(generation), generation.scope);
  }

  @Override
  public List<CodeBlock> rules(TypeUse use) {
    return generation.pipeline(use).steps(Step.Check.class).stream()
        .map(step -> generation.constants.rules(use, step, Skeleton.Role.PARSER))
        .toList();
  }

  @Override
  public CodeBlock reader(TypeUse use, Class<?> type) {
    return CodeBlock.of("$L", generation.constants.reader(use, type));
  }

  @Override
  public CodeBlock reader(EnumModel enumeration) {
    return CodeBlock.of("$L", Constants.reader(generation.parser, enumeration));
  }

  @Override
  public CodeBlock parser(TypeUse use) {
    return generation.reads.parserOfType(generation.pipeline(use));
  }

  @Override
  public CodeBlock argument(String variable) {
    return CodeBlock.of("$L", Skeleton.Role.PARSER.field(variable));
  }

  @Override
  public CodeBlock literal(Object value) {
    return Code.of(value);
  }
}
