package dev.assay.source;

import dev.assay.Patch;
import dev.assay.engine.KeyTable;
import dev.assay.engine.NumberLiteral;
import dev.assay.spi.Node;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What the objects in a tree stand for. */
final class Trees {
  private Trees() {}

  static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Node node) {
      return unwrap(node.value());
    }
    if (value instanceof TreeSource.Narrowed narrowed) {
      return unwrap(narrowed.value());
    }
    if (value instanceof TreeSource.Text text) {
      return text.text();
    }
    if (value instanceof Optional<?> optional) {
      return unwrap(optional.orElse(null));
    }
    if (value instanceof Patch<?> patch) {
      return patch.isPresent() ? unwrap(patch.get()) : null;
    }
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  /** Returns whether a value was made by {@link Node#text}. */
  static boolean isText(@Nullable Object value) {
    return value instanceof Node node
        && (node.value() instanceof TreeSource.Text || isText(node.value()));
  }

  static boolean isMembers(@Nullable Object value) {
    return value instanceof TreeSource.Members;
  }

  static boolean isObject(@Nullable Object value) {
    return value instanceof Map || (value instanceof Record && !(value instanceof NumberLiteral));
  }

  static boolean isArray(@Nullable Object value) {
    return value instanceof Collection || (value != null && value.getClass().isArray());
  }

  /** Returns the entries of an object, or null for anything else. */
  static @Nullable Collection<?> entries(@Nullable Object value, @Nullable KeyTable keys) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    }
    if (value instanceof TreeSource.Members members) {
      return members.entries();
    }
    return value != null && isObject(value) ? components(value, keys) : null;
  }

  /** Reads a record of another type by its components' names, if its module allows that. */
  private static @Nullable Collection<?> components(Object record, @Nullable KeyTable keys) {
    List<Map.Entry<String, ?>> entries = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.trySetAccessible();
      try {
        Object value = accessor.invoke(record);
        if (!(value instanceof Patch<?> patch) || patch.isPresent()) {
          String name = component.getName();
          entries.add(new AbstractMap.SimpleEntry<>(keys == null ? name : keys.keyOf(name), value));
        }
      } catch (IllegalAccessException e) {
        return null;
      } catch (InvocationTargetException e) {
        throw new IllegalStateException(accessor + " failed", e.getCause());
      }
    }
    return entries;
  }
}
