package dev.assay.example.deadletter;

import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.processor.TimestampExtractor;

/**
 * Gives the present time to a message whose own is unusable. By default, Kafka Streams stops for
 * good at a negative timestamp, and a broker refuses to take one from over an hour ahead.
 */
public final class Timestamps implements TimestampExtractor {
  private static final long MOST_AHEAD = Duration.ofMinutes(30).toMillis();

  /** For Kafka Streams. */
  public Timestamps() {}

  @Override
  public long extract(ConsumerRecord<Object, Object> message, long partitionTime) {
    long now = System.currentTimeMillis();
    return message.timestamp() < 0 || message.timestamp() > now + MOST_AHEAD
        ? now
        : message.timestamp();
  }
}
