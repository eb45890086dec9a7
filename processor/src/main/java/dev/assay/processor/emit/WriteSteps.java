package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeModel;

/**
 * Wraps the code that writes a value. An encoder changes and checks nothing, so only null and
 * secrecy matter.
 *
 * @param present whether the value is known to be neither null nor empty
 */
record WriteSteps(EncoderMethods methods, Pipeline pipeline, boolean present)
    implements Step.Visitor<WriteCode> {
  @Override
  public WriteCode normalise(Step.Normalise step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode check(Step.Check step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode collect(Step.Collect step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode sort(Step.Sort step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode validate(Step.Validate step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode refine(Step.Refine step, WriteCode inner) {
    return inner;
  }

  @Override
  public WriteCode onNull(Step.OnNull step, WriteCode inner) {
    WriteCode code = inner;
    if (!step.spellings().isEmpty()) {
      code =
          WriteCode.captured(
              methods.statement(pipeline, "Text", inner, WriteCode.VALUE, WriteCode.CAPTURED),
              CodeBlock.of("takeValue(captured, $L)", Code.list(step.spellings())));
    }
    boolean testsItself = pipeline.model() instanceof TypeModel.OptionalType;
    return present || testsItself || !pipeline.use().nullable()
        ? code
        : code.orNull("value != null");
  }

  @Override
  public WriteCode enclose(Step.Enclose step, WriteCode inner) {
    return step.secret() ? inner.secret() : inner;
  }
}
