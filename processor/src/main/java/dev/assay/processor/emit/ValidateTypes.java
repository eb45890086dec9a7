package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import dev.assay.report.Escapes;

/** Writes the code that validates what is inside each kind of type, before any step. */
final class ValidateTypes implements TypeModel.Visitor<ValidateCode> {
  private final Generation generation;
  private final Pipeline pipeline;
  private final ValidateCode code;

  /** Whether a map is an object of its own, and not the other keys of a record. */
  private final boolean ownsLevel;

  ValidateTypes(Generation generation, Pipeline pipeline, boolean ownsLevel) {
    this.generation = generation;
    this.pipeline = pipeline;
    this.ownsLevel = ownsLevel;
    code = new ValidateCode(pipeline.use());
  }

  @Override
  public ValidateCode scalar(TypeModel.ScalarType scalar) {
    return scalar.type() == Object.class ? code.delegateTo(CodeBlock.of("byClass()")) : code;
  }

  @Override
  public ValidateCode enumeration(TypeModel.EnumType enumeration) {
    return code;
  }

  @Override
  public ValidateCode sequence(TypeModel.SequenceType sequence) {
    Pipeline item = pipeline.part(sequence.item());
    boolean list = sequence.container() == TypeModel.Container.LIST;
    CodeBlock each = validate(item, list ? "items.get(index)" : "item");
    if (each.isEmpty()) {
      return code;
    }
    CodeBlock.Builder loop = CodeBlock.builder();
    if (list) {
      loop.addStatement("var items = indexed(value)")
          .beginControlFlow("for (int index = 0; index < items.size(); index++)");
    } else {
      loop.addStatement("int index = 0").beginControlFlow("for ($T item : value)", item.type());
    }
    return entered(
        loop.add(each)
            .addStatement(list ? "issues.at(index)" : "issues.at(index++)")
            .endControlFlow());
  }

  @Override
  public ValidateCode map(TypeModel.MapType map) {
    CodeBlock.Builder loop =
        CodeBlock.builder()
            .beginControlFlow("for (var entry : value.entrySet())")
            .add(validate(pipeline.part(map.key()), "entry.getKey()"))
            .add(validate(pipeline.part(map.value()), "entry.getValue()"))
            .addStatement("issues.atKey($L)", keyName(map.key()))
            .endControlFlow();
    return ownsLevel ? entered(loop) : code.add(loop.build());
  }

  private ValidateCode entered(CodeBlock.Builder loop) {
    return code.when("issues.enter()", loop.addStatement("issues.leave()").build());
  }

  /** Returns a map's key as the input would write it. */
  private CodeBlock keyName(TypeUse key) {
    if (key.descendants().anyMatch(part -> part.traits().secret())) {
      return Code.of(Escapes.WITHHELD);
    }
    if (key.typeModel() instanceof TypeModel.EnumType named) {
      return CodeBlock.of(
          "$L.name(entry.getKey())", Constants.reader(generation.validator, named.model()));
    }
    if (key.typeModel() instanceof TypeModel.ParseableType branded
        && branded.soleComponent() != null) {
      return CodeBlock.of(
          "entry.getKey() == null ? null : entry.getKey().$L()", branded.soleComponent());
    }
    return CodeBlock.of("entry.getKey()");
  }

  @Override
  public ValidateCode optional(TypeModel.OptionalType optional) {
    Pipeline content = pipeline.part(optional.content());
    if (generation.validations.onlyRefusesNull(content)) {
      return code;
    }

    return code.when("value.isPresent()", validate(content, "value." + optional.getter() + "()"));
  }

  @Override
  public ValidateCode patch(TypeModel.PatchType patch) {
    return code.when("value.isPresent()", validate(pipeline.part(patch.content()), "value.get()"));
  }

  @Override
  public ValidateCode jsonText(TypeModel.JsonTextType jsonText) {
    Pipeline content = pipeline.part(jsonText.content());
    return generation.validations.onlyRefusesNull(content)
        ? code
        : code.add(validate(content, "value"));
  }

  /** A failed {@code Result} is valid, since the parser produces those too. */
  @Override
  public ValidateCode result(TypeModel.ResultType result) {
    return code.when(
        "value.isOk()", validate(pipeline.part(result.content()), "value.orElseThrow()"));
  }

  @Override
  public ValidateCode parseable(TypeModel.ParseableType parseable) {
    return code.delegateTo(generation.validations.validatorOfType(pipeline));
  }

  @Override
  public ValidateCode variable(TypeModel.VariableType variable) {
    return code.delegateTo(generation.validations.validatorOfType(pipeline));
  }

  /** An instance holds only the transformer's result, for which there is a step. */
  @Override
  public ValidateCode transformed(TypeModel.TransformedType transformed) {
    return code;
  }

  @Override
  public ValidateCode opaque(TypeModel.OpaqueType opaque) {
    return code;
  }

  private CodeBlock validate(Pipeline part, String value) {
    return generation.validations.validate(part, CodeBlock.of("$L", value));
  }
}
