package dev.assay.convert;

import dev.assay.engine.SourceReader;
import dev.assay.spi.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * Reads one kind of single value from a source, strictly or with coercion as the source says.
 *
 * @param <T> the type of the value
 */
public interface Converter<T> {
  /** Consumes the current value and returns it converted, or null after an issue. */
  @Nullable T read(SourceReader in);

  /** Returns a value as the input would name it. */
  default String name(@Nullable T value) {
    return String.valueOf(value);
  }

  /** Describes what it reads. */
  Descriptor descriptor();
}
