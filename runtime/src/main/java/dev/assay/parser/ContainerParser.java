package dev.assay.parser;

import dev.assay.Result;
import dev.assay.spi.BaseParser;
import dev.assay.spi.Cursor;
import dev.assay.spi.Descriptor;
import dev.assay.spi.Entries;
import dev.assay.spi.Items;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Parses a list, set, array, map, optional or result of what other parsers read.
 *
 * @param <T> the type of the container
 */
final class ContainerParser<T> extends BaseParser<T> {
  private static final long serialVersionUID = 1;

  private final Class<?> type;
  private final BaseParser<?> content;

  /** Null unless this is a map. */
  private final @Nullable BaseParser<?> key;

  ContainerParser(Class<?> type, BaseParser<?> content, @Nullable BaseParser<?> key) {
    this.type = type;
    this.content = content;
    this.key = key;
  }

  @Override
  @SuppressWarnings("unchecked") // Whoever made this parser chose T to go with the type.
  public @Nullable T read(Cursor in) {
    if (type == Optional.class) {
      return (T) Optional.ofNullable(content.readNull(in) ? null : content.read(in));
    }
    if (type == Result.class) {
      int mark = in.issues().count();
      return (T) in.issues().hold(mark, content.read(in));
    }
    return (T) (key == null ? readItems(in) : readEntries(in, key));
  }

  private @Nullable Object readItems(Cursor in) {
    int mark = in.issues().count();
    Items<Object> items = type == Set.class ? in.distinctItems(Integer.MAX_VALUE) : in.items();
    if (items == null) {
      return null;
    }
    while (items.next()) {
      items.add(content.read(in));
    }
    List<Object> list = items.toList();
    if (!type.isArray() || in.issues().count() != mark) {
      return type == Set.class ? items.toSet(list) : list;
    }
    Object array = Array.newInstance(type.getComponentType(), list.size());
    for (int i = 0; i < list.size(); i++) {
      Array.set(array, i, list.get(i));
    }
    return array;
  }

  private @Nullable Object readEntries(Cursor in, BaseParser<?> keys) {
    Entries<Object, Object> entries = in.entries(content.readsSingleValue());
    if (entries == null) {
      return null;
    }
    while (entries.next()) {
      entries.key(keys.read(entries.keyCursor()));
      entries.value(content.read(in));
    }
    return entries.toMap();
  }

  @Override
  public boolean readsSingleValue() {
    return (type == Optional.class || type == Result.class) && content.readsSingleValue();
  }

  @Override
  public Descriptor descriptor() {
    Descriptor item = content.reference();
    if (type == Optional.class || type == Result.class) {
      return type == Optional.class ? item.nullable() : item.holdingIssues();
    }
    return key == null
        ? Descriptor.list(type.isArray() ? Object[].class : type, item)
        : Descriptor.map(key.reference(), item);
  }
}
