package dev.assay.stream;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.engine.ParseContext;
import dev.assay.source.InputAccess;
import dev.assay.source.JsonFragment;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The results for the parts of a stream, which are its lines or items. Each is read on demand.
 *
 * @param <T> the type of a value
 */
abstract class ResultSpliterator<T> implements Spliterator<Result<T>>, Runnable {
  final ByteWindow window;
  final Options options;
  private final BiFunction<Input, Options, Result<T>> parser;
  private final InputStream in;

  ResultSpliterator(BiFunction<Input, Options, Result<T>> parser, Options options, InputStream in) {
    this.parser = parser;
    Consumer<Issue> listener = options.warnings().orElse(null);
    this.options =
        listener == null
            ? options
            : options.withWarnings(warning -> listener.accept(located(warning)));
    this.in = Objects.requireNonNull(in);
    window = new ByteWindow(in, options.maxBytes());
  }

  /** Returns the next result, or null at the end. */
  abstract @Nullable Result<T> next();

  /** Returns where the part that was read last begins. */
  abstract String location();

  final Stream<Result<T>> toStream() {
    return StreamSupport.stream(this, false).onClose(this);
  }

  /** Parses a part, or reports that it was too large to keep. */
  final Result<T> parse(@Nullable JsonFragment part) {
    Result<T> result;
    if (part == null) {
      ParseContext context = new ParseContext(options);
      context.tooLarge();
      result = context.result(null);
    } else {
      result = parser.apply(InputAccess.inputOf(part), options);
    }
    if (result.isOk()) {
      return result;
    }
    Issue[] issues = result.issues().toArray(new Issue[0]);
    for (int i = 0; i < issues.length; i++) {
      issues[i] = located(issues[i]);
    }
    return Result.err(issues);
  }

  private Issue located(Issue issue) {
    return issue.location().isPresent() ? issue : issue.withLocation(location());
  }

  /** Reports bad syntax at the next byte. */
  final Result<T> syntax(String cause) {
    ParseContext context = new ParseContext(options);
    context.syntax("syntax." + cause, window.location());
    return context.result(null);
  }

  @Override
  public final boolean tryAdvance(Consumer<? super Result<T>> action) {
    Result<T> result = next();
    if (result != null) {
      action.accept(result);
    }
    return result != null;
  }

  /** Splitting would read ahead into ever larger batches. */
  @Override
  public final @Nullable Spliterator<Result<T>> trySplit() {
    return null;
  }

  @Override
  public final long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public final int characteristics() {
    return ORDERED | NONNULL;
  }

  /** Closes the input. */
  @Override
  public final void run() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
