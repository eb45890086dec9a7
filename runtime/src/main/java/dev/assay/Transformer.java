package dev.assay;

/**
 * Makes a component's value from what the input holds. Name one in {@code @Transform}. It needs a
 * constructor without parameters, or is a record whose components are attributes of its constraint
 * or {@code @Context}. It must be thread-safe, since instances are shared.
 *
 * @param <W> the type that is read from the input
 * @param <T> the type of the component
 */
@FunctionalInterface
public interface Transformer<W, T> {
  /** Returns the value for a valid {@code wire} value, or issues relative to it. */
  Result<T> apply(W wire);
}
