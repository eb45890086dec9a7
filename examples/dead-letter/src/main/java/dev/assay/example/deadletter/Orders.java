package dev.assay.example.deadletter;

import dev.assay.kafka.AssaySerde;
import java.util.Properties;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;

/** The topics, and how messages get from one to the others. */
final class Orders {
  static final String APPLICATION = "order-sorter";
  static final String INCOMING = "orders";
  static final String VALID = "orders.valid";
  static final String DEAD = "orders.dead";

  /** The output topics need this much, since a dead letter is larger than its message. */
  static final int MOST_OUTPUT_BYTES = 2 << 20;

  private Orders() {}

  // docs:begin topology
  static Topology topology() {
    var orders = new AssaySerde<>(OrderParser.INSTANCE, OrderEncoder.INSTANCE);
    return new Topology()
        .addSource("incoming", INCOMING)
        .addProcessor("sorter", () -> new Sorter<>(orders.results().deserializer()), "incoming")
        .addSink(Sorter.VALID, VALID, new ByteArraySerializer(), orders.serializer(), "sorter")
        .addSink(Sorter.DEAD, DEAD, "sorter");
  }

  // docs:end topology

  static Properties settings(String brokers) {
    Properties settings = new Properties();
    settings.put(StreamsConfig.APPLICATION_ID_CONFIG, APPLICATION);
    settings.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, brokers);
    settings.put(StreamsConfig.DEFAULT_KEY_SERDE_CLASS_CONFIG, Serdes.ByteArraySerde.class);
    settings.put(StreamsConfig.DEFAULT_VALUE_SERDE_CLASS_CONFIG, Serdes.ByteArraySerde.class);
    settings.put(StreamsConfig.DEFAULT_TIMESTAMP_EXTRACTOR_CLASS_CONFIG, Timestamps.class);
    // One transaction writes a message and commits its offset, so none is lost or sent twice.
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, MOST_OUTPUT_BYTES);
    return settings;
  }
}
