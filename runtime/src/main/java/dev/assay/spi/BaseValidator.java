package dev.assay.spi;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.Validator;
import dev.assay.engine.ParseContext;
import dev.assay.parser.ClassValidator;
import dev.assay.parser.Registry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * What generated validators extend.
 *
 * @param <T> the type that is checked
 */
public abstract non-sealed class BaseValidator<T> implements Validator<T> {
  private static final long serialVersionUID = 1;
  private static final int SHORT_LIST = 16;

  /** For generated validators. */
  protected BaseValidator() {}

  /** Returns a validator as a {@code BaseValidator}, which every validator is. */
  public static <T> BaseValidator<T> from(Validator<T> validator) {
    return (BaseValidator<T>) Objects.requireNonNull(validator);
  }

  /** Returns a validator that checks each value by its class, for unknown type arguments. */
  public static <T> BaseValidator<T> byClass() {
    return ClassValidator.create();
  }

  /** Makes a validator known to {@link Validator#forType}. */
  protected static <V extends BaseValidator<?>> V register(Class<?> type, V validator) {
    Registry.VALIDATORS.add(type, validator);
    return validator;
  }

  /** Returns the list, or a copy where going through it by index would be slow. */
  protected static <E extends @Nullable Object> List<E> indexed(List<E> list) {
    // Looping by index avoids allocating iterators over the JDK's immutable lists, which cost 384
    // bytes and 4% of the time to validate an order in the benchmark.
    return list.size() <= SHORT_LIST || list instanceof RandomAccess ? list : new ArrayList<>(list);
  }

  /** Returns the items as a list that is quick to go through by index. */
  protected static <E extends @Nullable Object> List<E> indexed(Collection<E> items) {
    return items instanceof List<E> list ? indexed(list) : new ArrayList<>(items);
  }

  /** Reports what is wrong with the value, which may be that it is null. */
  public abstract void check(@Nullable T value, Collector issues);

  @Override
  public final Result<T> validate(@Nullable T value) {
    return validate(value, Options.defaults());
  }

  @Override
  public final Result<T> validate(@Nullable T value, Options options) {
    ParseContext issues = new ParseContext(options);
    try {
      check(value, issues);
    } catch (StackOverflowError e) {
      issues.stackExhausted();
    }
    return issues.result(value);
  }
}
