package dev.assay.kafka;

import dev.assay.Encoder;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Writes keys or values as the JSON that {@link AssayDeserializer} reads. Secrets are written too,
 * unless the encoder hides them.
 *
 * <p>It is thread-safe once it is configured.
 *
 * @param <T> the type of a message
 */
public final class AssaySerializer<T> implements Serializer<T> {
  private final boolean configurable;
  private volatile @Nullable Encoder<T> encoder;

  /** Writes with the encoder that {@link #configure} names. Kafka calls this constructor. */
  public AssaySerializer() {
    configurable = true;
  }

  /** Writes with this encoder. Properties are ignored. */
  public AssaySerializer(Encoder<T> encoder) {
    this.encoder = Objects.requireNonNull(encoder);
    configurable = false;
  }

  /**
   * Takes the type from {@link AssayDeserializer#VALUE_TYPE_CONFIG} or {@link
   * AssayDeserializer#KEY_TYPE_CONFIG}.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a property is missing, unknown or bad
   */
  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    if (configurable) {
      encoder = AssayConfig.encoder(configs, isKey);
    }
  }

  /**
   * Returns the JSON, or for null a tombstone.
   *
   * @throws SerializationException if the encoder refuses the value
   */
  @Override
  public byte @Nullable [] serialize(String topic, @Nullable T value) {
    Encoder<T> chosen = encoder;
    if (chosen == null) {
      throw new IllegalStateException(
          "AssaySerializer has no encoder; pass one to its constructor, or call configure");
    }
    try {
      return value == null ? null : chosen.toJsonBytes(value);
    } catch (IllegalArgumentException e) {
      throw new SerializationException(e.getMessage(), e);
    }
  }
}
