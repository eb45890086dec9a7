package dev.assay.cursor;

import dev.assay.convert.Converter;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Offers a converter to generated code. It is a record because the JIT compiler trusts a record's
 * fields: if this object is a constant, so is its converter.
 *
 * @param <T> the type of the value
 */
public record ConvertingScalar<T>(Converter<T> converter) implements Scalar<T> {
  @Override
  public @Nullable T read(Cursor in) {
    return converter.read(ParseCursor.sourceOf(in));
  }

  @Override
  public String name(@Nullable T value) {
    return converter.name(value);
  }

  @Override
  public Descriptor descriptor() {
    return converter.descriptor();
  }
}
