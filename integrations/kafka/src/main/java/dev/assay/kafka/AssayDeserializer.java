package dev.assay.kafka;

import dev.assay.Input;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Parses keys or values into results. A deserializer that throws stops its consumer at that offset
 * for good; this one gives a bad message's issues, and the consumer moves on.
 *
 * <p>It is thread-safe once it is configured.
 *
 * @param <T> the type of a valid message
 */
public final class AssayDeserializer<T> implements Deserializer<Result<T>> {
  /** The property that names the class of values, if Kafka makes the deserializer. */
  public static final String VALUE_TYPE_CONFIG = "assay.value.type";

  /** The property that names the class of keys, if Kafka makes the deserializer. */
  public static final String KEY_TYPE_CONFIG = "assay.key.type";

  private final Function<byte[], Input> format;
  private final boolean configurable;
  private volatile @Nullable Parser<T> parser;

  /** Reads JSON with the parser that {@link #configure} names. Kafka calls this constructor. */
  public AssayDeserializer() {
    this.format = Input::json;
    this.configurable = true;
  }

  /** Reads JSON with this parser and its options. Properties are ignored. */
  public AssayDeserializer(Parser<T> parser) {
    this(parser, Input::json);
  }

  /** Reads the format that the function makes an input of, such as CBOR. Properties are ignored. */
  public AssayDeserializer(Parser<T> parser, Function<byte[], Input> format) {
    this.parser = Objects.requireNonNull(parser);
    this.format = Objects.requireNonNull(format);
    this.configurable = false;
  }

  /**
   * Takes the type from {@link #VALUE_TYPE_CONFIG} or {@link #KEY_TYPE_CONFIG}, and the options
   * from {@code assay.coercion}, {@code assay.echo}, {@code assay.max.issues}, {@code
   * assay.max.depth}, {@code assay.max.bytes} and {@code assay.max.values}.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a property is missing, unknown or bad
   */
  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    if (configurable) {
      parser = AssayConfig.parser(configs, isKey);
    }
  }

  /**
   * Returns the result, or null for a tombstone, which is what a consumer gives without asking its
   * deserializer.
   */
  @Override
  public @Nullable Result<T> deserialize(String topic, byte @Nullable [] data) {
    Parser<T> chosen = parser;
    if (chosen == null) {
      throw new IllegalStateException(
          "AssayDeserializer has no parser; pass one to its constructor, or call configure");
    }
    return data == null ? null : chosen.parse(format.apply(data));
  }
}
