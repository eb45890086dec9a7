package dev.assay.cursor;

import dev.assay.RawJson;
import dev.assay.engine.SourceReader;
import dev.assay.report.JsonText;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Reads any value as its JSON text.
 *
 * @param takesNull whether null is a value too, as it is in a list or a map
 */
public record RawJsonScalar(boolean takesNull) implements Scalar<RawJson> {
  @Override
  public Descriptor descriptor() {
    Descriptor json = Descriptor.of(RawJson.class);
    return takesNull ? json.nullable() : json;
  }

  @Override
  public @Nullable RawJson read(Cursor cursor) {
    SourceReader in = ParseCursor.sourceOf(cursor);
    RawJson instance = cursor.readInstance(RawJson.class);
    if (instance != null) {
      return instance;
    }
    if (takesNull && in.readNull()) {
      return RawJson.of("null");
    }
    int mark = in.context.count();
    String json = in.tryReadJson();
    if (json == null) {
      json =
          in.isUntypedText() && !in.isObject() && !in.isArray() ? ownText(cursor) : written(cursor);
    }
    if (json == null || in.context.count() != mark || in.context.isStopped()) {
      return null;
    }
    return in.context.require(json.equals("null") && !takesNull ? null : json)
        ? RawJson.of(json)
        : null;
  }

  /** A text source's value must itself be JSON. */
  private static @Nullable String ownText(Cursor cursor) {
    Cursor inner = cursor.jsonText();
    return inner == null ? null : ParseCursor.sourceOf(inner).tryReadJson();
  }

  private static @Nullable String written(Cursor cursor) {
    Object tree = new PlainScalar<>(Object.class).convert(cursor);
    return tree == null ? null : JsonText.compact(tree);
  }
}
