package dev.assay.jackson.common;

import dev.assay.Encoder;
import dev.assay.Patch;
import dev.assay.Primitives;
import dev.assay.RawJson;
import dev.assay.spi.Encoders;
import dev.assay.spi.Introspection;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Writes an encoder's tree to a generator of either version. It does not go through the mapper,
 * whose settings could drop a null or reorder keys.
 */
abstract class TreeOutput {
  /** Why an absent patch cannot be written outside a property. */
  static final String ABSENT_PATCH = "An absent Patch can only be written by leaving its key out";

  static boolean writes(Class<?> type) {
    // A constant with a body has a class of its own.
    boolean constant = type.getSuperclass() != null && type.getSuperclass().isEnum();
    return type == RawJson.class
        || Introspection.isEncodable(constant ? type.getSuperclass() : type);
  }

  /** Returns an encoder that writes a union's member with its tag. */
  static Encoder<Object> encoder(boolean withSecrets) {
    return withSecrets ? Encoders.byClass() : Encoders.byClass().withoutSecrets();
  }

  /**
   * Returns the encoder for a value that is declared as this very type, and so is read by its own
   * parser; or null if its type arguments are unknown or have no encoder.
   */
  @SuppressWarnings("unchecked") // It is used only for values of the type.
  static @Nullable Encoder<Object> encoder(Type declared, boolean withSecrets) {
    if (declared instanceof ParameterizedType generic
        && List.of(generic.getActualTypeArguments()).contains(Object.class)) {
      return null;
    }
    try {
      Encoder<Object> own = (Encoder<Object>) Encoder.forType(declared);
      return withSecrets ? own : own.withoutSecrets();
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Jackson would write empty text for null, which reads back as that text. */
  static void requireNulls(Object generator) {
    if (generator.getClass().getName().contains(".toml.")) {
      throw new IllegalArgumentException("TOML has no null, so this value would not read back");
    }
  }

  /** Returns the text of a map's key. */
  static String keyOf(Object key, Encoder<Object> encoder) {
    Map<?, ?> entry = (Map<?, ?>) encoder.toTree(Map.of(key, true));
    if (entry == null || entry.isEmpty()) {
      throw new IllegalArgumentException("A secret cannot be left out where it is a map's key");
    }
    return (String) entry.keySet().iterator().next();
  }

  /** Returns what a present patch sets. Jackson 2 itself knows no {@code Optional}. */
  static @Nullable Object contentOf(Patch<?> patch) {
    Object value = patch.get();
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  abstract void begin(boolean object) throws IOException;

  abstract void end(boolean object) throws IOException;

  abstract void name(String key) throws IOException;

  abstract void text(String value) throws IOException;

  abstract void bool(boolean value) throws IOException;

  abstract void nothing() throws IOException;

  abstract void number(long value) throws IOException;

  abstract void number(float value) throws IOException;

  abstract void number(double value) throws IOException;

  abstract void number(BigInteger value) throws IOException;

  abstract void number(BigDecimal value) throws IOException;

  /** Writes JSON as it is and returns true, unless the format is another. */
  abstract boolean raw(String json) throws IOException;

  final void write(@Nullable Object tree) throws IOException {
    if (tree instanceof Map<?, ?> entries) {
      begin(true);
      writeEntries(entries, UnaryOperator.identity());
      end(true);
    } else if (tree instanceof List<?> items) {
      begin(false);
      for (Object item : items) {
        write(item);
      }
      end(false);
    } else if (tree instanceof String value) {
      text(value);
    } else if (tree instanceof Boolean value) {
      bool(value);
    } else if (tree instanceof Number value) {
      writeNumber(value);
    } else if (!(tree instanceof RawJson json)) {
      nothing();
    } else if (!raw(json.toString())) {
      write(Primitives.any().parse(json.input()).orElseThrow());
    }
  }

  /** Writes an object's entries among those of its owner, as {@code @JsonUnwrapped} asks. */
  final void writeEntries(@Nullable Object tree, UnaryOperator<String> names) throws IOException {
    if (!(tree instanceof Map<?, ?> entries)) {
      throw new IllegalArgumentException(
          "@JsonUnwrapped needs a type that is written as an object");
    }
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      name(names.apply((String) entry.getKey()));
      write(entry.getValue());
    }
  }

  private void writeNumber(Number value) throws IOException {
    if (value instanceof BigDecimal decimal) {
      number(decimal);
    } else if (value instanceof BigInteger whole) {
      number(whole);
    } else if (value instanceof Double) {
      number(value.doubleValue());
    } else if (value instanceof Float) {
      number(value.floatValue());
    } else {
      number(value.longValue());
    }
  }
}
