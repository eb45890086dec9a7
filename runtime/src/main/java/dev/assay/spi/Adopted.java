package dev.assay.spi;

import dev.assay.Options;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Marks the parser of a type that says how it is read in other libraries' annotations alone, so
 * that those libraries can build the same value. An integration may then keep their conventions.
 */
public interface Adopted {
  /** Marks such a parser if it also has rules of Assay's, which the other libraries would miss. */
  interface WithOwnRules extends Adopted {}

  /**
   * In the options' context, asks for containers that can be changed, as Jackson's can, and keeps a
   * tree's value for an {@code Object} as it is.
   */
  enum Containers {
    /** The only value. */
    MODIFIABLE
  }

  /** Returns a list, set or map as it is, or a modifiable copy if the context asks for that. */
  // A copy implements the same interface, and is null only for null.
  @SuppressWarnings({"unchecked", "NullAway"})
  static <T extends @Nullable Object> T container(Options options, T value) {
    return options.hasContext(Containers.class) ? (T) copy(value) : value;
  }

  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof SortedSet
        || value instanceof EnumSet
        || value instanceof SortedMap
        || value instanceof EnumMap) {
      return value;
    }
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(key, copy(item)));
      return copy;
    }
    if (value instanceof List || value instanceof Set) {
      Collection<@Nullable Object> copy =
          value instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
      ((Collection<?>) value).forEach(item -> copy.add(copy(item)));
      return copy;
    }
    return value;
  }
}
