package dev.assay.parser;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.BaseParser;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Builds parsers from parsers. What is built keeps the options given to {@link Parser#with}. */
public final class Combinators {
  private Combinators() {}

  public static Options optionsOf(BaseParser<?> parser) {
    return parser instanceof StagedParser<?, ?> staged ? staged.options : Options.defaults();
  }

  public static <T> Parser<T> with(BaseParser<T> parser, Options options) {
    return new StagedParser<>(parser, options, null);
  }

  public static <T> Parser<List<T>> list(BaseParser<T> parser) {
    return inheriting(parser, new ContainerParser<>(List.class, parser, null));
  }

  public static <T> Parser<Optional<T>> optional(BaseParser<T> parser) {
    return inheriting(parser, new ContainerParser<>(Optional.class, parser, null));
  }

  public static <T> Parser<T> or(BaseParser<T> parser, BaseParser<? extends T> other) {
    return inheriting(parser, new EitherParser<>(parser, other));
  }

  public static <T, U> Parser<U> flatMap(
      BaseParser<T> parser, Function<? super T, ? extends Result<? extends U>> stage) {
    return new StagedParser<>(parser, optionsOf(parser), Objects.requireNonNull(stage));
  }

  public static <T, U> Parser<U> map(
      BaseParser<T> parser, Function<? super T, ? extends U> function) {
    Objects.requireNonNull(function);
    return flatMap(parser, value -> Result.ok(function.apply(value)));
  }

  public static <T> Parser<T> refine(
      BaseParser<T> parser, Predicate<? super T> test, String message) {
    Objects.requireNonNull(test);
    Issue refusal = Issue.of(Issue.CUSTOM, message);
    return flatMap(parser, value -> test.test(value) ? Result.ok(value) : Result.<T>err(refusal));
  }

  private static <T> Parser<T> inheriting(BaseParser<?> from, BaseParser<T> built) {
    return from instanceof StagedParser<?, ?> staged ? with(built, staged.options) : built;
  }
}
