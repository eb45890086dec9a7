package dev.assay;

import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value that an update may leave out. Unlike {@code Optional}, it tells an absent key from null:
 * a {@code Patch<Optional<String>>} is absent, cleared or set.
 *
 * @param <T> the type of the value
 */
public final class Patch<T extends @Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final Patch<?> ABSENT = new Patch<>(false, null);

  /** Whether the key was given. */
  private final boolean present;

  /** The value, if the key was given. */
  @SuppressWarnings("serial") // Serializable when its value is.
  private final @Nullable T value;

  private Patch(boolean present, @Nullable T value) {
    this.present = present;
    this.value = value;
  }

  /** Returns the patch that changes nothing. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T extends @Nullable Object> Patch<T> absent() {
    return (Patch<T>) ABSENT;
  }

  /** Returns a patch that sets this value, which is null only where {@code T} is nullable. */
  public static <T extends @Nullable Object> Patch<T> of(T value) {
    return new Patch<>(true, value);
  }

  /** Returns whether there is a value to set. */
  public boolean isPresent() {
    return present;
  }

  /**
   * Returns the value to set.
   *
   * @throws NoSuchElementException if the patch is absent
   */
  @SuppressWarnings("NullAway") // Null only where T is nullable.
  public T get() {
    if (!present) {
      throw new NoSuchElementException("the patch is absent");
    }
    return value;
  }

  /** Returns the value to set, or {@code current} if the patch is absent. */
  public T orElse(T current) {
    return present ? get() : current;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Patch<?> that
        && present == that.present
        && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return present ? Objects.hashCode(value) : -1;
  }

  @Override
  public String toString() {
    return present ? "Patch[" + value + "]" : "Patch.absent";
  }
}
