package dev.assay.parser;

import dev.assay.spi.BaseParser;
import dev.assay.spi.Collector;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Sorted;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses a sorted set or map, an {@code EnumSet} or an {@code EnumMap}.
 *
 * @param <T> the type of the container
 */
final class SortedParser<T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  private final BaseParser<?> unsorted;

  /** The enum of an {@code EnumSet} or an {@code EnumMap}; null for the natural order. */
  private final @Nullable Class<?> constants;

  SortedParser(BaseParser<?> unsorted, @Nullable Class<?> constants) {
    this.unsorted = unsorted;
    this.constants = constants;
  }

  @Override
  @SuppressWarnings("unchecked") // Whoever made this parser chose T to go with the container.
  public @Nullable T read(Cursor in) {
    int mark = in.issues().count();
    Object read = unsorted.read(in);
    return read == null || in.issues().count() != mark ? null : (T) sort(read, in.issues());
  }

  @SuppressWarnings("unchecked") // The items or keys are the constants of that enum.
  private <E extends Enum<E>> Object sort(Object read, Collector issues) {
    if (read instanceof Map<?, ?> map) {
      return constants == null
          ? Sorted.map(map, issues)
          : Sorted.map((Map<E, ?>) map, (Class<E>) constants);
    }
    return constants == null
        ? Sorted.set((Set<?>) read, issues)
        : Sorted.set((Set<E>) read, (Class<E>) constants);
  }

  @Override
  public Descriptor descriptor() {
    return unsorted.descriptor();
  }
}
