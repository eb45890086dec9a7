package dev.assay.processor.check;

import dev.assay.processor.lower.Pipeline;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.Checks;
import dev.assay.processor.model.Named;
import dev.assay.processor.model.TagType;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Scalar;
import dev.assay.spi.Scalars;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one input by the same pipelines as a generated parser, with the runtime's own cursor,
 * scalars and rules. Compiled types and the user's code cannot be run here, so whatever reaches
 * them is accepted.
 */
final class Evaluator {
  /** Reads the value at a cursor. It gives null for null, and after most issues. */
  interface Reading {
    @Nullable Object read(Cursor in);
  }

  /** The type arguments of the declaration being read, in terms of the one that named it. */
  record Bindings(Map<String, TypeUse> arguments, @Nullable Bindings outer) {
    static final Bindings NONE = new Bindings(Map.of(), null);
  }

  /** Stands for a value that only the running program would know. It equals no other. */
  static final class Unknown {}

  final DeclarationEvaluator declarations;
  private @Nullable String brokenRule;

  Evaluator(Samples samples, Context context) {
    declarations = new DeclarationEvaluator(this, samples, context);
  }

  /** Returns the constraint that gave the first issue, or null if none did. */
  @Nullable String brokenRule() {
    return brokenRule;
  }

  static Object unknown() {
    return new Unknown();
  }

  static Object acceptAny(Cursor in) {
    if (!in.readNull()) {
      Scalars.of(Object.class).read(in);
    }
    return unknown();
  }

  @Nullable Object read(TypeUse use, Bindings bindings, Cursor in) {
    return reading(Pipeline.of(use), bindings).read(in);
  }

  Reading reading(Pipeline pipeline, Bindings bindings) {
    return pipeline.fold(
        new EvaluateTypes(this, pipeline, bindings), new EvaluateSteps(this, bindings));
  }

  /** Applies the rules that the build can judge. */
  void check(Step.Check step, Object value, Collector issues) {
    for (Checks.Check check : step.rules()) {
      if (!check.usesClock()) {
        boolean first = issues.count() == 0;
        check
            .call()
            .invoke()
            .check(value instanceof Character letter ? letter.toString() : value, issues);
        brokenRule = first && issues.count() > 0 ? check.label() : brokenRule;
      }
    }
  }

  /**
   * Returns the reader of the index of the option that a name stands for. It never falls back,
   * since an unknown name in a default is a slip.
   */
  static Scalar<Integer> choice(List<? extends Named> options, TagType type) {
    String[][] rows =
        options.stream()
            .map(option -> option.spellings().toArray(new String[0]))
            .toArray(String[][]::new);
    return Scalars.typed(Scalars.tags(rows), type.javaType());
  }

  /** Reads an untagged union, which takes back the issues of members that it does not choose. */
  @Nullable Object readFirst(List<TypeUse> members, Bindings bindings, Cursor in) {
    String before = brokenRule;
    Object value =
        in.readFirst(
            members.stream().map(member -> parser(next -> read(member, bindings, next))).toList());
    brokenRule = before;
    return value;
  }

  static BaseParser<Object> parser(Reading reading) {
    return new Adapter(reading);
  }

  /** Lets the runtime call back into an evaluation. */
  private static final class Adapter extends BaseParser<Object> {
    private static final long serialVersionUID = 1;

    private final transient Reading reading;

    Adapter(Reading reading) {
      this.reading = reading;
    }

    @Override
    public @Nullable Object read(Cursor in) {
      return reading.read(in);
    }
  }
}
