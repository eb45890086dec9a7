package dev.assay.parser;

import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import org.jspecify.annotations.Nullable;

/** Parses an item of a container of {@code Object}, where null is a value like any other. */
final class AnyOrNullParser extends BaseParser<Object> {
  private static final long serialVersionUID = 1;

  private final ScalarParser<Object> any = new ScalarParser<>(Object.class);

  @Override
  public @Nullable Object read(Cursor in) {
    return in.readNull() ? null : any.read(in);
  }

  @Override
  public Descriptor descriptor() {
    return any.descriptor().nullable();
  }
}
