package dev.assay.processor.emit;

import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;

/** Writes each step of a pipeline into the code that validates a value, which it never changes. */
record ValidateSteps(Generation generation, Pipeline pipeline)
    implements Step.Visitor<ValidateCode> {
  @Override
  public ValidateCode normalise(Step.Normalise step, ValidateCode code) {
    return code;
  }

  @Override
  public ValidateCode check(Step.Check step, ValidateCode code) {
    return code.addRules(generation.constants.rules(pipeline.use(), step, Skeleton.Role.VALIDATOR));
  }

  @Override
  public ValidateCode collect(Step.Collect step, ValidateCode code) {
    return code;
  }

  @Override
  public ValidateCode sort(Step.Sort step, ValidateCode code) {
    return code;
  }

  @Override
  public ValidateCode validate(Step.Validate step, ValidateCode code) {
    String method = generation.validations.sharedMethod(pipeline.part(step.result()));
    return method == null ? code : code.add(Code.statement("$L(value, issues)", method));
  }

  @Override
  public ValidateCode refine(Step.Refine step, ValidateCode code) {
    String method = generation.validations.predicateMethod(pipeline.use(), step);
    code.usesMark = true;
    return code.add(
        Code.when("issues.count() == mark", Code.statement("$L(value, issues)", method)));
  }

  @Override
  public ValidateCode onNull(Step.OnNull step, ValidateCode code) {
    code.nullMessage = step.message();
    return code;
  }

  @Override
  public ValidateCode enclose(Step.Enclose step, ValidateCode code) {
    code.enclosure = step.secret() || step.message() != null ? step : null;
    return code;
  }
}
