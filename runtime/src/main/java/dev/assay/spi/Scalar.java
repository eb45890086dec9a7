package dev.assay.spi;

import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of single value, strictly or with coercion as the cursor says.
 *
 * @param <T> the type of the value
 */
public interface Scalar<T> {
  /** Returns the current value, or null after an issue. */
  @Nullable T read(Cursor in);

  /** Returns the value as the input would name it, for the path of a map's key. */
  default String name(@Nullable T value) {
    return String.valueOf(value);
  }

  /** Describes what it reads. */
  default Descriptor descriptor() {
    return Descriptor.of(Object.class);
  }
}
