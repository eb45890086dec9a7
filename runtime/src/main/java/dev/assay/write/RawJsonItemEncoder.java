package dev.assay.write;

import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import org.jspecify.annotations.Nullable;

/** Writes an item of a container of {@code RawJson}, where null is JSON like any other. */
public final class RawJsonItemEncoder extends BaseEncoder<RawJson> {
  private static final long serialVersionUID = 1;

  @Override
  public void write(@Nullable RawJson value, Output out) {
    RawJson json = out.require(value);
    if (json.toString().equals("null")) {
      out.nullValue();
    } else {
      RawValues.write(json, (ValueWriter) out);
    }
  }

  @Override
  public Parser<?> parser() {
    return Parser.forType(RawJson.class);
  }
}
