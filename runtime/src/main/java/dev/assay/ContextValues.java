package dev.assay;

import dev.assay.spi.Adopted;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The context of some {@link Options}: values by their class, and where to look for others. */
final class ContextValues implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // Options are serializable if the user's values are.
  private final Map<Class<?>, Object> values;

  private final transient @Nullable Function<Class<?>, @Nullable Object> lookup;

  private ContextValues(
      Map<Class<?>, Object> values, @Nullable Function<Class<?>, @Nullable Object> lookup) {
    this.values = values;
    this.lookup = lookup;
  }

  static ContextValues with(@Nullable ContextValues old, Class<?> type, Object value) {
    Map<Class<?>, Object> values = new HashMap<>(old == null ? Map.of() : old.values);
    values.put(type, value);
    return new ContextValues(values, old == null ? null : old.lookup);
  }

  static ContextValues with(
      @Nullable ContextValues old, Function<Class<?>, @Nullable Object> next) {
    Function<Class<?>, @Nullable Object> first = old == null ? null : old.lookup;
    return new ContextValues(
        old == null ? Map.of() : old.values,
        first == null
            ? next
            : type -> {
              Object found = first.apply(type);
              return found != null ? found : next.apply(type);
            });
  }

  @Nullable Object find(Class<?> type) {
    Object value = values.get(type);
    // Assay checks for this setting on every untyped value. It is no class that a rule needs.
    return value != null || lookup == null || type == Adopted.Containers.class
        ? value
        : lookup.apply(type);
  }
}
