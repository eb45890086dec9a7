package dev.assay;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A valid value, or every reason why the input is not one.
 *
 * @param <T> the type of the value
 */
public sealed interface Result<T> extends Serializable {
  /**
   * A valid value.
   *
   * @param <T> the type of the value
   * @param value the value
   */
  record Ok<T>(T value) implements Result<T> {}

  /**
   * A failure.
   *
   * @param <T> the type that the value would have had
   * @param issues at least one issue
   */
  record Err<T>(Issues issues) implements Result<T> {
    /** Refuses an empty list, because a failure needs a reason. */
    public Err {
      if (issues.isEmpty()) {
        throw new IllegalArgumentException("a failed result needs at least one issue");
      }
    }
  }

  /** Returns a successful result. */
  static <T> Result<T> ok(T value) {
    return new Ok<>(value);
  }

  /**
   * Returns a failed result.
   *
   * @throws IllegalArgumentException if there is no issue
   */
  static <T> Result<T> err(Issue... issues) {
    return err(Arrays.asList(issues));
  }

  /**
   * Returns a failed result.
   *
   * @throws IllegalArgumentException if there is no issue
   */
  static <T> Result<T> err(List<Issue> issues) {
    return new Err<>(Issues.of(issues));
  }

  /** Returns all the values, or else all the issues, in order and with their paths unchanged. */
  static <T> Result<List<T>> all(List<? extends Result<? extends T>> results) {
    List<T> values = new ArrayList<>();
    List<Issue> issues = new ArrayList<>();
    for (Result<? extends T> result : results) {
      if (result.isOk()) {
        values.add(result.orElseThrow());
      }
      issues.addAll(result.issues());
    }
    return issues.isEmpty() ? ok(Collections.unmodifiableList(values)) : err(issues);
  }

  /** Returns whether there is a value. */
  default boolean isOk() {
    return this instanceof Ok;
  }

  /** Returns the issues, which are empty when there is a value. */
  default Issues issues() {
    return Issues.NONE;
  }

  /** Converts the value, if there is one. */
  default <U> Result<U> map(Function<? super T, ? extends U> function) {
    return this instanceof Ok<T> ok ? ok(function.apply(ok.value())) : new Err<>(issues());
  }

  /** Passes the value, if there is one, to a further stage that may fail. */
  @SuppressWarnings("unchecked") // A result is immutable, so it is covariant.
  default <U> Result<U> flatMap(Function<? super T, ? extends Result<? extends U>> stage) {
    return this instanceof Ok<T> ok
        ? (Result<U>) Objects.requireNonNull(stage.apply(ok.value()))
        : new Err<>(issues());
  }

  /** Returns what the function for this kind of result gives. */
  default <U> U fold(
      Function<? super T, ? extends U> onOk, Function<? super Issues, ? extends U> onErr) {
    return this instanceof Ok<T> ok ? onOk.apply(ok.value()) : onErr.apply(issues());
  }

  /** Returns the value, or {@code other} when there are issues. */
  default T orElse(T other) {
    return this instanceof Ok<T> ok ? ok.value() : other;
  }

  /** Returns the value, or nothing when there are issues. */
  default Optional<T> toOptional() {
    return this instanceof Ok<T> ok ? Optional.ofNullable(ok.value()) : Optional.empty();
  }

  /**
   * Returns the value.
   *
   * @throws InvalidInputException when there are issues
   */
  default T orElseThrow() {
    if (this instanceof Ok<T> ok) {
      return ok.value();
    }
    throw new InvalidInputException(issues());
  }
}
