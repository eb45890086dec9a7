package dev.assay.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeModel;
import java.util.List;

/** Reads a {@code @Rest} map, whose entries come one at a time between the record's own keys. */
record RestComponent(Generation generation, Pipeline pipeline) {
  private TypeModel.MapType map() {
    return (TypeModel.MapType) pipeline.model();
  }

  /** Returns the call that reads one entry. */
  CodeBlock readEntry() {
    CodeBlock entry = generation.reads.readEntry(pipeline, map());
    for (Step.Enclose step : pipeline.steps(Step.Enclose.class)) {
      entry = Code.enclosed(step, Skeleton.Role.PARSER, entry);
    }
    MethodSpec.Builder method =
        generation
            .reads
            .begin("read", "Entry", pipeline.use(), TypeName.VOID)
            .addParameter(ReadTypes.entriesOf(map()), "entries")
            .addCode(entry);
    int maxSize = pipeline.use().checks().maxSize();
    return CodeBlock.of(
        "$L(in, fields.rest($L))",
        generation.parser.addHelper(method),
        maxSize < Integer.MAX_VALUE ? maxSize : "");
  }

  /** Returns the expression for the whole map, after its own checks. */
  CodeBlock result(int index) {
    CodeBlock entries =
        CodeBlock.of("fields.<$T, $T>rest().toMap()", map().key().type(), map().value().type());
    // The map has no key of its own, so it is never null.
    List<Step> steps =
        pipeline.steps().stream().filter(step -> !(step instanceof Step.OnNull)).toList();
    if (steps.stream().allMatch(Step.Enclose.class::isInstance)) {
      return entries;
    }
    ReadCode code = new ReadCode(pipeline.type()).setVariable("value", pipeline.type());
    if (!pipeline.steps(Step.Refine.class).isEmpty()) {
      code.markAt("entriesAreValid ? " + code.issues() + ".count() : -1");
    }
    Pipeline checks = new Pipeline(pipeline.use(), pipeline.parts(), steps);
    MethodSpec.Builder method =
        generation
            .reads
            .begin("check", "", pipeline.use(), pipeline.type())
            .addParameter(pipeline.type(), "value")
            .addParameter(boolean.class, "entriesAreValid")
            .addCode(checks.foldSteps(code, new ReadSteps(generation, checks)).body());
    return CodeBlock.of(
        "fields.filled($1L, $2L(in, $3L, fields.isValid($1L)))",
        index,
        generation.parser.addHelper(method),
        entries);
  }
}
