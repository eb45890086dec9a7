package dev.assay.write;

import dev.assay.Parser;
import dev.assay.engine.Containers;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a list, a set, an array, a map or an {@code Optional} whose type is given at run time.
 *
 * @param <T> the type of the container
 */
public final class ContainerEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  private final Parser<?> parser;
  private final BaseEncoder<Object> items;

  /** The encoder of a map's keys, or null. */
  private final @Nullable BaseEncoder<Object> keys;

  @SuppressWarnings("unchecked") // The caller pairs the encoders with the container's type.
  ContainerEncoder(Parser<?> parser, BaseEncoder<?> items, @Nullable BaseEncoder<?> keys) {
    this.parser = parser;
    this.items = (BaseEncoder<Object>) items;
    this.keys = (BaseEncoder<Object>) keys;
  }

  public static <T> BaseEncoder<List<T>> listOf(BaseEncoder<T> item) {
    return ConfiguredEncoder.of(
        new ContainerEncoder<>(item.parser().list(), ConfiguredEncoder.withoutSettings(item), null),
        ConfiguredEncoder.settingsOf(item));
  }

  @Override
  public void write(@Nullable T value, Output out) {
    if (value instanceof Optional<?> optional) {
      if (optional.isPresent()) {
        items.write(optional.get(), out);
      } else {
        out.nullValue();
      }
    } else if (keys != null) {
      out.beginObject(value);
      Output captured = out.capture();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) out.require(value)).entrySet()) {
        keys.write(entry.getKey(), captured);
        String key = out.takeKey(captured);
        if (key != null) {
          items.write(entry.getValue(), out.key(key));
        }
      }
      out.endObject();
    } else {
      out.beginArray(value);
      for (Object item : Objects.requireNonNull(Containers.items(value))) {
        items.write(item, out);
      }
      out.endArray();
    }
  }

  @Override
  public Parser<?> parser() {
    return parser;
  }
}
