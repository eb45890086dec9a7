package dev.assay.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeModel;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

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
      CodeBlock.Builder capturing =
          methods
              .statement(pipeline, "Text", inner, WriteCode.VALUE, WriteCode.CAPTURED)
              .toBuilder();
      for (String text : step.spellings()) {
        otherSpelling(text, step.spellings())
            .ifPresent(
                other ->
                    capturing.addStatement(
                        "out.respell(captured, $L)", Code.list(List.of(text, other))));
      }
      code =
          WriteCode.captured(
              capturing.build(),
              CodeBlock.of("takeValue(captured, $L)", Code.list(step.spellings())));
    }
    boolean testsItself = pipeline.model() instanceof TypeModel.OptionalType;
    return present || testsItself || !pipeline.use().nullable()
        ? code
        : code.orNull("value != null");
  }

  /**
   * Finds a spelling that is not null, but is normalised to a text that is. The parser tests for
   * null first, so {@code @Trim @NullIf("-")} can return "-", which only " -" gives again.
   */
  private Optional<String> otherSpelling(String text, List<String> nullTexts) {
    Pipeline content =
        pipeline.model() instanceof TypeModel.OptionalType optional
            ? pipeline.part(optional.content())
            : pipeline;
    if (!content.type().equals(ClassName.get(String.class))) {
      return Optional.empty();
    }
    // Coercion trims before it tests for null.
    String padded = pipeline.use().traits().coerce() ? text : " " + text;
    return Stream.of(padded, text.toUpperCase(Locale.ROOT), text.toLowerCase(Locale.ROOT))
        .filter(other -> !nullTexts.contains(other) && content.normalise(other).equals(text))
        .findFirst();
  }

  @Override
  public WriteCode enclose(Step.Enclose step, WriteCode inner) {
    return step.secret() ? inner.secret() : inner;
  }
}
