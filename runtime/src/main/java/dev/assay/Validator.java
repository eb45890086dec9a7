package dev.assay;

import dev.assay.parser.Registry;
import dev.assay.spi.BaseValidator;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Checks an instance that was built in code. It normalises nothing, and accepts whatever the type's
 * parser returns.
 *
 * @param <T> the type that is checked
 */
public sealed interface Validator<T> extends Serializable permits BaseValidator {
  /**
   * Returns the generated validator of a class. A generic record's type arguments are checked by
   * the class of each value.
   *
   * @throws IllegalArgumentException if the class has none
   */
  @SuppressWarnings("unchecked") // The look-up is by that class.
  static <T> Validator<T> forType(Class<T> type) {
    // An enum constant with a body has a class of its own.
    Class<?> parent = type.getSuperclass();
    return (Validator<T>)
        Registry.VALIDATORS.require(parent != null && parent.isEnum() ? parent : type);
  }

  /** Returns the value itself, or its issues. Null is {@code required}. */
  Result<T> validate(@Nullable T value);

  /** Validates with the clock, the echo and the limits on issues and depth of these options. */
  Result<T> validate(@Nullable T value, Options options);
}
