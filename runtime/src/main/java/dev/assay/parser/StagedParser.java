package dev.assay.parser;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parser with a further stage, or with options of its own.
 *
 * @param <S> what the first parser gives
 * @param <T> what the stage makes of it
 */
final class StagedParser<S, T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  private final BaseParser<S> first;
  final Options options;

  /** Null where only the options differ. */
  @SuppressWarnings("serial") // As serializable as the user's function.
  private final @Nullable Function<? super S, ? extends Result<? extends T>> stage;

  StagedParser(
      BaseParser<S> first,
      Options options,
      @Nullable Function<? super S, ? extends Result<? extends T>> stage) {
    this.first = first;
    this.options = Objects.requireNonNull(options);
    this.stage = stage;
  }

  @Override
  public Result<T> parse(Input input) {
    return parse(input, options);
  }

  /**
   * The stage may have effects, so it waits until the whole document is known to be well formed.
   */
  @Override
  @SuppressWarnings("unchecked") // Without a stage, S is T.
  public Result<T> parse(Input input, Options given) {
    if (stage == null || given.warnings().isEmpty()) {
      Result<S> result = first.parse(input, given);
      return stage == null ? (Result<T>) result : result.flatMap(stage);
    }
    // Warnings are heard only if the stage succeeds too.
    List<Issue> warnings = new ArrayList<>();
    Result<T> result = first.parse(input, given.withWarnings(warnings::add)).flatMap(stage);
    if (result.isOk()) {
      warnings.forEach(given.warnings().orElseThrow());
    }
    return result;
  }

  @Override
  @SuppressWarnings("unchecked") // Without a stage, S is T.
  public @Nullable T read(Cursor in) {
    int mark = in.issues().count();
    S value = first.read(in);
    if (stage == null) {
      return (T) value;
    }
    return in.issues().count() == mark ? in.issues().accept(stage.apply(value)) : null;
  }

  @Override
  public boolean readNull(Cursor in) {
    return first.readNull(in);
  }

  @Override
  public Descriptor descriptor() {
    return stage == null
        ? first.descriptor()
        : first.descriptor().transformedBy("flatMap, map or refine");
  }

  @Override
  public boolean readsSingleValue() {
    return first.readsSingleValue();
  }
}
