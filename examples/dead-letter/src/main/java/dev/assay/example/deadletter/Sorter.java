package dev.assay.example.deadletter;

import dev.assay.Result;
import dev.assay.kafka.AssayDeserializer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/**
 * Sends each message to one of two children. It takes bytes and parses them itself, because a dead
 * letter must keep them.
 */
final class Sorter<T> extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
  static final String VALID = "valid";
  static final String DEAD = "dead";

  private final AssayDeserializer<T> deserializer;

  Sorter(AssayDeserializer<T> deserializer) {
    this.deserializer = deserializer;
  }

  // docs:begin process
  @Override
  public void process(Record<byte[], byte[]> message) {
    RecordMetadata source = context().recordMetadata().orElseThrow();
    Result<T> result = deserializer.deserialize(source.topic(), message.value());
    if (result == null || result.isOk()) { // A tombstone is passed on.
      context().forward(DeadLetters.unmarked(message), VALID);
    } else {
      context().forward(DeadLetters.marked(message, source, result.issues()), DEAD);
    }
  }
  // docs:end process
}
