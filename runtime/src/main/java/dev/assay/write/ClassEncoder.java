package dev.assay.write;

import dev.assay.engine.Containers;
import dev.assay.scalar.Decimals;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.BaseEncoder;
import dev.assay.spi.Output;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value whose type is known only at run time: a type argument, or an {@code Object}.
 *
 * @param <T> the type of the values
 */
public final class ClassEncoder<T> extends BaseEncoder<T> {
  private static final long serialVersionUID = 1;

  private ClassEncoder() {}

  public static <T> BaseEncoder<T> create() {
    return new ClassEncoder<>();
  }

  @Override
  public void write(@Nullable T value, Output out) {
    writeAny(out.require(value), (ValueWriter) out, false);
  }

  /**
   * {@code untyped} says that the parser will not know the type either, and must infer it from the
   * text.
   */
  static void writeAny(@Nullable Object value, ValueWriter out, boolean untyped) {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof String text) {
      out.value(text);
    } else if (value instanceof Capture.Literal literal) {
      out.number(literal.value(), literal.json());
    } else if (untyped && value instanceof BigDecimal decimal && decimal.scale() == 0) {
      // Digits alone would read back as a Long.
      out.number(decimal, out.textOf(decimal) + "E0");
    } else if (value instanceof Record || value instanceof Enum) {
      EncoderLookup.forValue(value, out).write(value, out);
    } else if (value instanceof Map<?, ?> map) {
      writeMap(map, out, untyped);
    } else if (value instanceof Optional<?> optional) {
      writeAny(optional.orElse(null), out, untyped);
    } else {
      writeOther(value, out, untyped);
    }
  }

  private static void writeMap(Map<?, ?> map, ValueWriter out, boolean untyped) {
    out.beginObject(map);
    Output keys = out.capture();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      writeAny(entry.getKey(), (ValueWriter) keys, false);
      String key = out.takeKey(keys);
      if (key != null) {
        out.key(key);
        writeAny(entry.getValue(), out, untyped);
      }
    }
    out.endObject();
  }

  private static void writeOther(Object value, ValueWriter out, boolean untyped) {
    Collection<?> items = value instanceof byte[] ? null : Containers.items(value);
    if (items != null) {
      out.beginArray(items);
      for (Object item : items) {
        writeAny(item, out, untyped);
      }
      out.endArray();
      return;
    }
    ScalarType kind = kindOf(value);
    if (kind == null) {
      throw out.refusal(EncoderLookup.lacksEncoder(value.getClass()));
    }
    if (kind != ScalarType.NUMBER) {
      ScalarEncoder.write(kind, value, out);
      return;
    }
    BigDecimal exact = Decimals.exact((Number) value);
    if (exact != null) {
      out.value(exact);
    } else {
      throw out.refusal("is not a finite number");
    }
  }

  /**
   * Searches the superclasses too, since an {@code InetAddress} or a {@code ZoneId} is always an
   * instance of a subclass.
   */
  private static @Nullable ScalarType kindOf(Object value) {
    ScalarType kind = null;
    for (Class<?> type = value.getClass();
        kind == null && type != Object.class;
        type = type.getSuperclass()) {
      kind = ScalarType.of(type);
    }
    return kind == null && value instanceof Path ? ScalarType.PATH : kind;
  }
}
