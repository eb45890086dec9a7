package dev.assay.processor.check;

import dev.assay.processor.check.Evaluator.Bindings;
import dev.assay.processor.check.Evaluator.Reading;
import dev.assay.processor.lower.NullTest;
import dev.assay.processor.lower.Step;
import dev.assay.processor.model.TypeUse;
import dev.assay.spi.Cursor;
import dev.assay.spi.Items;
import java.util.AbstractList;
import java.util.List;
import java.util.function.BiFunction;

/** Carries out each step of a pipeline at build time. */
record EvaluateSteps(Evaluator evaluator, Bindings bindings) implements Step.Visitor<Reading> {
  /** The items of an array, with what read them, which alone can make a set of them. */
  static final class ReadItems extends AbstractList<Object> {
    private final Items<Object> reader;
    private final List<Object> items;

    ReadItems(Items<Object> reader, List<Object> items) {
      this.reader = reader;
      this.items = items;
    }

    @Override
    public Object get(int index) {
      return items.get(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  @Override
  public Reading normalise(Step.Normalise step, Reading inner) {
    return then(inner, (value, in) -> step.call().invoke().apply(value));
  }

  @Override
  public Reading check(Step.Check step, Reading inner) {
    return then(
        inner,
        (value, in) -> {
          evaluator.check(step, value, in.issues());
          return value;
        });
  }

  @Override
  public Reading collect(Step.Collect step, Reading inner) {
    return switch (step.sequence().container()) {
      case LIST, ARRAY -> inner;
      case SET ->
          then(
              inner,
              (value, in) ->
                  value instanceof ReadItems read ? read.reader.toSet(read.items) : value);
    };
  }

  @Override
  public Reading sort(Step.Sort step, Reading inner) {
    return inner;
  }

  /** Continues with a value that was read and is known. */
  private static Reading then(Reading inner, BiFunction<Object, Cursor, Object> next) {
    return in -> {
      Object value = inner.read(in);
      return value == null || value instanceof Evaluator.Unknown ? value : next.apply(value, in);
    };
  }

  /** A transformer is the user's code, so its result is unknown. */
  @Override
  public Reading validate(Step.Validate step, Reading inner) {
    return inner;
  }

  /** Predicates are the user's code. */
  @Override
  public Reading refine(Step.Refine step, Reading inner) {
    return inner;
  }

  @Override
  public Reading onNull(Step.OnNull step, Reading inner) {
    return in -> {
      boolean isNull = step.test() != null && readNull(step.test(), bindings, in);
      if (!isNull && !in.readNullIf(step.spellings().toArray(new String[0]))) {
        return inner.read(in);
      }
      if (!step.allowed()) {
        in.issues().require(null);
      }
      return null;
    };
  }

  private static boolean readNull(NullTest test, Bindings bindings, Cursor in) {
    return switch (test.kind()) {
      case NULL -> in.readNull();
      case NULL_OR_BLANK -> in.readNullOrBlank();
      case BY_ARGUMENT -> {
        TypeUse argument = bindings.arguments().get(test.variable());
        Bindings outer = bindings.outer();
        yield (argument == null || outer == null)
            ? in.readNullOrBlank()
            : readNull(NullTest.of(argument), outer, in);
      }
    };
  }

  /** Secrecy and messages only change how an issue reads, and the text is the developer's own. */
  @Override
  public Reading enclose(Step.Enclose step, Reading inner) {
    if (!step.coerce()) {
      return inner;
    }
    return in -> {
      in.beginCoercion();
      Object value = inner.read(in);
      in.endCoercion();
      return value;
    };
  }
}
