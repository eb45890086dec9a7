package dev.assay.example.deadletter;

import dev.assay.Result;
import org.apache.kafka.common.serialization.Deserializer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/**
 * Sends a valid message's value to one child, and any other's bytes to the other. It parses the
 * bytes itself, because a dead letter must keep them.
 */
final class Sorter<T> extends ContextualProcessor<byte[], byte[], byte[], Object> {
  static final String VALID = "valid";
  static final String DEAD = "dead";

  private final Deserializer<Result<T>> deserializer;

  Sorter(Deserializer<Result<T>> deserializer) {
    this.deserializer = deserializer;
  }

  // docs:begin process
  @Override
  public void process(Record<byte[], byte[]> message) {
    RecordMetadata source = context().recordMetadata().orElseThrow();
    Result<T> result = deserializer.deserialize(source.topic(), message.value());
    if (result == null) { // A tombstone is passed on.
      context().forward(DeadLetters.unmarked(message), VALID);
    } else if (result instanceof Result.Ok<T> ok) {
      context().forward(DeadLetters.unmarked(message).withValue(ok.value()), VALID);
    } else {
      context().forward(DeadLetters.marked(message, source, result.issues()), DEAD);
    }
  }
  // docs:end process
}
