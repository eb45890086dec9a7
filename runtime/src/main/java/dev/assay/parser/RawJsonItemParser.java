package dev.assay.parser;

import dev.assay.RawJson;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Scalars;
import org.jspecify.annotations.Nullable;

/** Parses an item of a container of {@code RawJson}, where null is JSON like any other. */
final class RawJsonItemParser extends BaseParser<RawJson> {
  private static final long serialVersionUID = 1;

  @Override
  public @Nullable RawJson read(Cursor in) {
    return Scalars.rawJsonItem().read(in);
  }

  @Override
  public Descriptor descriptor() {
    return Scalars.rawJsonItem().descriptor();
  }
}
