package dev.assay;

import dev.assay.parser.Lookup;
import dev.assay.spi.BaseParser;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns input into a valid value, or into every reason why it is not one. Parsers are immutable,
 * and bad input never makes them throw.
 *
 * @param <T> the type of the value
 */
public sealed interface Parser<T> extends Serializable permits BaseParser {
  /**
   * Returns the parser of a parseable class, or of a built-in type such as {@code UUID}.
   *
   * @throws IllegalArgumentException if the class has none; the message says what to do
   */
  @SuppressWarnings("unchecked") // The look-up is by that class.
  static <T> Parser<T> forType(Class<T> type) {
    return (Parser<T>) Lookup.parser(type);
  }

  /**
   * Returns the parser of a type such as {@code List<Item>} or {@code Page<Item>}.
   *
   * @throws IllegalArgumentException if the type has none; the message says what to do
   */
  @SuppressWarnings("unchecked") // A Type does not tell the compiler what it stands for.
  static <T> Parser<T> forType(Type type) {
    return (Parser<T>) Lookup.parser(type);
  }

  /**
   * Parses the input.
   *
   * @throws java.io.UncheckedIOException if a stream or file cannot be read
   */
  Result<T> parse(Input input);

  /**
   * Parses the input with these options, in place of any given to {@link #with}.
   *
   * @throws java.io.UncheckedIOException if a stream or file cannot be read
   */
  Result<T> parse(Input input, Options options);

  /** Returns a parser that uses these options, as do the parsers built from it. */
  Parser<T> with(Options options);

  /** Returns a parser of arrays of this parser's values. */
  Parser<List<T>> list();

  /** Returns a parser that also takes null, as an empty {@code Optional}. */
  Parser<Optional<T>> optional();

  /** Returns a parser that converts each valid value. */
  <U> Parser<U> map(Function<? super T, ? extends U> function);

  /** Returns a parser that passes each valid value to a further stage that may fail. */
  <U> Parser<U> flatMap(Function<? super T, ? extends Result<? extends U>> stage);

  /** Returns a parser that gives a {@code custom} issue for values that fail the test. */
  Parser<T> refine(Predicate<? super T> test, String message);

  /** Returns a parser that tries this one and then the other, as an untagged union does. */
  Parser<T> or(Parser<? extends T> other);

  /**
   * Parses JSON Lines lazily, in constant memory. Blank lines are skipped, a bad line does not end
   * the stream, and each issue has its line as its location. Closing the stream closes {@code in}.
   *
   * <p>The limits given to {@link #with} hold for each line. If {@code in} cannot be read, the
   * stream throws {@link java.io.UncheckedIOException}.
   */
  Stream<Result<T>> parseLines(InputStream in);

  /**
   * Parses the items of one JSON array lazily, in constant memory. Each issue has the start of its
   * item as its location, and a syntax issue ends the stream. Closing the stream closes {@code in}.
   *
   * <p>The limits given to {@link #with} hold for each item. If {@code in} cannot be read, the
   * stream throws {@link java.io.UncheckedIOException}.
   */
  Stream<Result<T>> parseArray(InputStream in);

  /** Returns a JSON Schema (2020-12) that accepts all the strict JSON that this parser accepts. */
  String jsonSchema();

  /** Returns {@link #jsonSchema()} as Markdown tables. */
  String describe();
}
