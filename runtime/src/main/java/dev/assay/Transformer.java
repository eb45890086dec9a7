package dev.assay;

/**
 * Makes a component's value from what the input holds. Name one in {@code @Transform}. It needs a
 * constructor without parameters, and one instance serves all threads.
 *
 * @param <W> the type that is read from the input
 * @param <T> the type of the component
 */
@FunctionalInterface
public interface Transformer<W, T> {
  /** Returns the value for a valid {@code wire} value, or issues relative to it. */
  Result<T> apply(W wire);
}
