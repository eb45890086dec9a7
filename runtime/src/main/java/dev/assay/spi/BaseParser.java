package dev.assay.spi;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.engine.Access;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Walker;
import dev.assay.parser.Combinators;
import dev.assay.parser.Registry;
import dev.assay.report.JsonText;
import dev.assay.schema.Markdown;
import dev.assay.schema.SchemaLinker;
import dev.assay.stream.JsonItems;
import dev.assay.stream.JsonLines;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What generated parsers extend.
 *
 * @param <T> the type of the value
 */
public abstract non-sealed class BaseParser<T> implements Parser<T> {
  private static final long serialVersionUID = 1;

  /** For generated parsers. */
  protected BaseParser() {}

  /** Returns any parser as what it is. */
  public static <T> BaseParser<T> from(Parser<T> parser) {
    return (BaseParser<T>) Objects.requireNonNull(parser);
  }

  /**
   * Makes a parser known to {@link Parser#forType}. A generated class calls this as it is loaded,
   * so the look-up works in a module that neither opens nor exports it.
   */
  protected static <P extends BaseParser<?>> P register(Class<?> type, P parser) {
    Registry.PARSERS.add(type, parser);
    return parser;
  }

  /** Reads the value in hand. What it returns means nothing if it reported an issue. */
  public abstract @Nullable T read(Cursor in);

  /** Consumes the value if this parser would take it for null, as most do with coerced blanks. */
  public boolean readNull(Cursor in) {
    return in.readNullOrBlank();
  }

  /** Describes the input. */
  public abstract Schema schema();

  /** Returns the parser of this generic record for other type arguments. */
  public BaseParser<?> withArguments(List<Parser<?>> arguments) {
    return this;
  }

  /** Returns the options that {@link #parse(Input)} uses. */
  public final Options options() {
    return Combinators.optionsOf(this);
  }

  @Override
  public Result<T> parse(Input input) {
    return parse(input, Options.defaults());
  }

  @Override
  public Result<T> parse(Input input, Options options) {
    ParseContext issues = new ParseContext(options);
    T value = null;
    try {
      Walker in = Access.get().source(input).open(issues);
      if (in != null) {
        value = read(in);
        in.finish();
      }
    } catch (StackOverflowError e) {
      issues.stackExhausted();
    }
    return issues.result(value);
  }

  @Override
  public final Parser<T> with(Options options) {
    return Combinators.with(this, options);
  }

  @Override
  public final Parser<List<T>> list() {
    return Combinators.list(this);
  }

  @Override
  public final Parser<Optional<T>> optional() {
    return Combinators.optional(this);
  }

  @Override
  public final <U> Parser<U> map(Function<? super T, ? extends U> function) {
    return Combinators.map(this, function);
  }

  @Override
  public final <U> Parser<U> flatMap(Function<? super T, ? extends Result<? extends U>> stage) {
    return Combinators.flatMap(this, stage);
  }

  @Override
  public final Parser<T> refine(Predicate<? super T> test, String message) {
    return Combinators.refine(this, test, message);
  }

  @Override
  public final Parser<T> or(Parser<? extends T> other) {
    return Combinators.or(this, from(other));
  }

  @Override
  public final Stream<Result<T>> parseLines(InputStream in) {
    return JsonLines.stream(this, options(), in);
  }

  @Override
  public final Stream<Result<T>> parseArray(InputStream in) {
    return JsonItems.stream(this, options(), in);
  }

  @Override
  public final String jsonSchema() {
    return JsonText.indented(SchemaLinker.link(this));
  }

  @Override
  public final String describe() {
    return Markdown.of(SchemaLinker.link(this));
  }
}
