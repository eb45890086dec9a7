package dev.assay.convert;

import dev.assay.engine.NumberLiteral;
import dev.assay.engine.Walker;
import dev.assay.spi.Cursor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import dev.assay.spi.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Reads text, a boolean, or anything at all as maps, lists and single values.
 *
 * @param <T> {@code String}, {@code Boolean} or {@code Object}
 */
final class PlainScalar<T> implements Scalar<T> {
  private static final NumberScalar<Number> NUMBERS = new NumberScalar<>(Number.class, 0, null);

  private final Class<T> type;

  PlainScalar(Class<T> type) {
    this.type = type;
  }

  @Override
  public @Nullable T read(Cursor cursor) {
    Walker in = (Walker) cursor;
    int mark = in.context.count();
    Object value =
        type == String.class
            ? in.readString()
            : type == Boolean.class ? (Object) in.readBoolean() : any(in);
    return in.context.count() == mark && in.context.require(value) ? type.cast(value) : null;
  }

  private static @Nullable Object any(Walker in) {
    if (in.isObject()) {
      Entries<String, Object> entries = in.entries(false);
      while (entries != null && entries.next()) {
        entries.key(entries.keyCursor().readString());
        entries.value(any(in));
      }
      return entries == null ? null : entries.toMap();
    }
    if (in.isArray()) {
      Items<Object> items = in.items();
      while (items != null && items.next()) {
        items.add(any(in));
      }
      return items == null ? null : items.toList();
    }
    Object value = in.take();
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    }
    return value instanceof Number || value instanceof NumberLiteral
        ? NUMBERS.convert(in, value)
        : Values.string(in, value);
  }
}
