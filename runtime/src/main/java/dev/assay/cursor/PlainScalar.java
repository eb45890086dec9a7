package dev.assay.cursor;

import dev.assay.convert.Conversions;
import dev.assay.convert.NumberConverter;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.Adopted;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Reads text, a boolean, or any value at all as maps, lists and single values.
 *
 * @param <T> {@code String}, {@code Boolean} or {@code Object}
 */
public record PlainScalar<T>(Class<T> type) implements Scalar<T> {
  private static final NumberConverter<Number> NUMBERS =
      new NumberConverter<>(Number.class, ScalarType.NUMBER, 0, null);

  @Override
  public @Nullable T read(Cursor in) {
    if (type == Object.class
        && ParseContext.of(in.issues()).options.hasContext(Adopted.Containers.class)) {
      // Another library has built the value, and its caller expects that library's classes.
      T built = in.readInstance(type);
      if (built != null) {
        return built;
      }
    }
    return convert(in);
  }

  /** Reads the value as unmodifiable maps, lists, strings, numbers and booleans only. */
  @Nullable T convert(Cursor in) {
    Collector issues = in.issues();
    int mark = issues.count();
    Object value =
        type == String.class
            ? in.readString()
            : type == Boolean.class ? (Object) in.readBoolean() : any(in);
    return issues.count() == mark && issues.require(value) ? type.cast(value) : null;
  }

  private static @Nullable Object any(Cursor in) {
    SourceReader source = ParseCursor.sourceOf(in);
    if (source.isObject()) {
      Entries<String, Object> entries = in.entries(false);
      while (entries != null && entries.next()) {
        entries.key(entries.keyCursor().readString());
        entries.value(any(in));
      }
      return entries == null ? null : entries.toMap();
    }
    if (source.isArray()) {
      Items<Object> items = in.items();
      while (items != null && items.next()) {
        items.add(any(in));
      }
      return items == null ? null : items.toList();
    }
    Object value = source.take();
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    }
    return value instanceof Number || value instanceof NumberLiteral
        ? NUMBERS.convert(source, value)
        : Conversions.string(source, value);
  }

  @Override
  public Descriptor descriptor() {
    return Descriptor.of(type);
  }
}
