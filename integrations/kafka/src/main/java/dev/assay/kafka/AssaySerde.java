package dev.assay.kafka;

import dev.assay.Encoder;
import dev.assay.InvalidInputException;
import dev.assay.Parser;
import dev.assay.Result;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.Serializer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes an encodable type as JSON, for Kafka Streams. A message with issues throws a
 * {@link SerializationException} whose cause is an {@link InvalidInputException}, which suits state
 * stores and the application's own topics. For other people's topics, use {@link #results()}.
 *
 * @param <T> the type of a message
 */
public final class AssaySerde<T> implements Serde<T> {
  private final AssaySerializer<T> writer;
  private final AssayDeserializer<T> reader;

  /** Takes its type from {@link #configure}. Kafka calls this constructor. */
  public AssaySerde() {
    writer = new AssaySerializer<>();
    reader = new AssayDeserializer<>();
  }

  /** Reads with this parser and its options, and writes with this encoder. */
  public AssaySerde(Parser<T> parser, Encoder<T> encoder) {
    writer = new AssaySerializer<>(encoder);
    reader = new AssayDeserializer<>(parser);
  }

  /** Takes the properties that {@link AssayDeserializer#configure} does. */
  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    writer.configure(configs, isKey);
    reader.configure(configs, isKey);
  }

  @Override
  public Serializer<T> serializer() {
    return writer;
  }

  @Override
  public Deserializer<T> deserializer() {
    return (topic, data) -> valueOf(reader.deserialize(topic, data));
  }

  /** Returns a serde that reads every message as a result, and refuses to write a failed one. */
  public Serde<Result<T>> results() {
    return Serdes.serdeFrom((topic, result) -> writer.serialize(topic, valueOf(result)), reader);
  }

  private @Nullable T valueOf(@Nullable Result<T> result) {
    try {
      return result == null ? null : result.orElseThrow();
    } catch (InvalidInputException e) {
      throw new SerializationException("The message has issues:\n" + e.getMessage(), e);
    }
  }
}
