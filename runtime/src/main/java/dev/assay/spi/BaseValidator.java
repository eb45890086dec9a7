package dev.assay.spi;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.Validator;
import dev.assay.engine.IssueLog;
import dev.assay.parser.ClassValidator;
import dev.assay.parser.Registry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What generated validators extend.
 *
 * @param <T> the type that is checked
 */
public abstract non-sealed class BaseValidator<T> implements Validator<T> {
  private static final long serialVersionUID = 1;

  /** For generated validators. */
  protected BaseValidator() {}

  /** Returns any validator as what it is. */
  public static <T> BaseValidator<T> from(Validator<T> validator) {
    return (BaseValidator<T>) Objects.requireNonNull(validator);
  }

  /** Returns a validator that checks each value by its class, for unknown type arguments. */
  public static <T> BaseValidator<T> byClass() {
    return new ClassValidator<>();
  }

  /** Makes a validator known to {@link Validator#forType}. */
  protected static <V extends BaseValidator<?>> V register(Class<?> type, V validator) {
    Registry.add(type, Registry.VALIDATOR, validator);
    return validator;
  }

  /** Reports what is wrong with the value, which may be that it is null. */
  public abstract void check(@Nullable T value, Collector issues);

  @Override
  public final Result<T> validate(@Nullable T value) {
    return validate(value, Options.defaults());
  }

  @Override
  public final Result<T> validate(@Nullable T value, Options options) {
    IssueLog issues = new IssueLog(options);
    try {
      check(value, issues);
    } catch (StackOverflowError e) {
      issues.stackExhausted();
    }
    return issues.result(value);
  }
}
