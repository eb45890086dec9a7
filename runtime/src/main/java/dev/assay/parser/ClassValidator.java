package dev.assay.parser;

import dev.assay.engine.Containers;
import dev.assay.report.Escapes;
import dev.assay.spi.BaseValidator;
import dev.assay.spi.Collector;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a value whose type is known only at run time: a type argument, or an {@code Object}.
 *
 * @param <T> the type that is checked
 */
public final class ClassValidator<T> extends BaseValidator<T> {
  private static final long serialVersionUID = 1;

  private ClassValidator() {}

  public static <T> BaseValidator<T> create() {
    return new ClassValidator<>();
  }

  @Override
  public void check(@Nullable T value, Collector issues) {
    if (issues.require(value)) {
      checkAny(value, issues);
    }
  }

  @SuppressWarnings("unchecked") // The look-up is by the value's class.
  private static void checkAny(@Nullable Object value, Collector issues) {
    if (value instanceof Optional<?> optional) {
      checkAny(optional.orElse(null), issues);
    } else if (value instanceof Number) {
      issues.requireNumber(value);
    } else if (value instanceof Record) {
      if (Registry.VALIDATORS.find(value.getClass()) instanceof BaseValidator<?> known) {
        ((BaseValidator<Object>) known).check(value, issues);
      }
    } else if (value instanceof Map<?, ?> map && issues.enter()) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        checkAny(entry.getKey(), issues);
        checkAny(entry.getValue(), issues);
        // A record's text could hold a secret.
        issues.atKey(entry.getKey() instanceof Record ? Escapes.WITHHELD : entry.getKey());
      }
      issues.leave();
    } else if ((value instanceof Collection || value instanceof Object[]) && issues.enter()) {
      int index = 0;
      for (Object item : Objects.requireNonNull(Containers.items(value))) {
        checkAny(item, issues);
        issues.at(index++);
      }
      issues.leave();
    }
  }
}
