package dev.assay.example.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Issues;
import dev.assay.Result;
import dev.assay.kafka.AssayDeserializer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KafkaStreams;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Every wait is for a condition. The time-out only ends a run that would never finish. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class BrokerTest {
  private static final int PARTITIONS = 4;
  private static final int THIRD = 1000;
  private static final Long YEAR_3000 = 32_503_680_000_000L;

  @TempDir static Path directory;
  private static Broker broker;
  private static Admin admin;
  private static KafkaProducer<String, byte[]> producer;

  private final List<Future<RecordMetadata>> sent = new ArrayList<>();

  @BeforeAll
  static void start() throws Exception {
    broker = new Broker(directory.resolve("broker"));
    Map<String, Object> settings = Map.of("bootstrap.servers", broker.address());
    admin = Admin.create(settings);
    producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    var lenient = Map.of("message.timestamp.after.max.ms", String.valueOf(Long.MAX_VALUE));
    var roomy = Map.of("max.message.bytes", String.valueOf(Orders.MOST_OUTPUT_BYTES));
    admin
        .createTopics(
            List.of(
                new NewTopic(Orders.INCOMING, PARTITIONS, (short) 1).configs(lenient),
                new NewTopic(Orders.VALID, 1, (short) 1).configs(roomy),
                new NewTopic(Orders.DEAD, 1, (short) 1).configs(roomy),
                new NewTopic("mixed", 1, (short) 1)))
        .all()
        .get();
    // A producer that starts before a partition has its leader can get its sequence out of order.
    for (String topic : List.of(Orders.INCOMING, Orders.VALID, Orders.DEAD, "mixed")) {
      assertThat(readAll(topic)).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    producer.close(Duration.ZERO);
    admin.close(Duration.ZERO);
    broker.close();
  }

  @Test
  void everyMessageEndsInOneTopicThoughAnInstanceStops() throws Exception {
    try (KafkaStreams leaving = instance("leaving");
        KafkaStreams staying = instance("staying")) {
      await(() -> tasks(leaving) == PARTITIONS / 2 && tasks(staying) == PARTITIONS / 2);
      send(THIRD);
      await(() -> committed() == THIRD);

      send(THIRD);
      CompletableFuture<Boolean> stopped = CompletableFuture.supplyAsync(() -> Main.stop(leaving));
      send(THIRD / 2);
      assertThat(stopped.get()).isTrue();
      send(THIRD / 2);
      await(() -> committed() == 3 * THIRD && tasks(staying) == PARTITIONS);
    }

    List<ConsumerRecord<String, byte[]>> all = new ArrayList<>(readAll(Orders.VALID));
    all.addAll(readAll(Orders.DEAD));
    assertThat(all.stream().map(record -> Integer.valueOf(record.key())).sorted().toList())
        .isEqualTo(IntStream.range(0, 3 * THIRD).boxed().toList());
    for (ConsumerRecord<String, byte[]> record : all) {
      verify(record);
    }
  }

  private void verify(ConsumerRecord<String, byte[]> record) throws Exception {
    int number = Integer.parseInt(record.key());
    Message message = Message.number(number);
    // A valid order is written anew, without its spaces.
    boolean rewritten = message.code == null && message.value != null;
    assertThat(record.value())
        .isEqualTo(
            rewritten
                ? new String(message.value, UTF_8).replace(" ", "").getBytes(UTF_8)
                : message.value);
    assertThat(headers(record, "trace")).containsExactly(record.key());
    assertThat(record.topic()).isEqualTo(message.code == null ? Orders.VALID : Orders.DEAD);
    if (message.code == null) {
      assertThat(record.headers()).hasSize(1);
      return;
    }
    RecordMetadata source = sent.get(number).get();
    assertThat(headers(record, DeadLetters.ISSUES))
        .singleElement()
        .asString()
        .contains(message.code);
    assertThat(headers(record, DeadLetters.TOPIC)).containsExactly(Orders.INCOMING);
    assertThat(headers(record, DeadLetters.PARTITION)).containsExactly("" + source.partition());
    assertThat(headers(record, DeadLetters.OFFSET)).containsExactly("" + source.offset());
  }

  @Test
  void aConsumerMovesPastBadMessages() throws Exception {
    for (int number : List.of(5, 1, 9, 0)) {
      producer.send(new ProducerRecord<>("mixed", "key", Message.number(number).value)).get();
    }
    Properties settings = new Properties();
    settings.put("bootstrap.servers", broker.address());
    settings.put("auto.offset.reset", "earliest");
    settings.put("key.deserializer", StringDeserializer.class.getName());
    // docs:begin properties
    settings.put("value.deserializer", "dev.assay.kafka.AssayDeserializer");
    settings.put("assay.value.type", Order.class.getName());
    // docs:end properties
    try (KafkaConsumer<String, Result<Order>> configured = new KafkaConsumer<>(settings)) {
      verifyMixed(configured);
    }

    // docs:begin consumer
    KafkaConsumer<String, Result<Order>> consumer =
        new KafkaConsumer<>(
            settings, new StringDeserializer(), new AssayDeserializer<>(OrderParser.INSTANCE));
    // docs:end consumer
    try (consumer) {
      verifyMixed(consumer);
    }
  }

  private static void verifyMixed(KafkaConsumer<String, Result<Order>> consumer) {
    Shop shop = new Shop();
    consumer.assign(List.of(new TopicPartition("mixed", 0)));
    while (shop.events.size() < 4) {
      // docs:begin poll
      for (var message : consumer.poll(Duration.ofSeconds(1))) {
        Result<Order> result = message.value();
        if (result == null) {
          shop.cancel(message.key()); // A tombstone.
        } else if (result instanceof Result.Ok<Order> ok) {
          shop.ship(ok.value());
        } else {
          shop.report(message.offset(), result.issues());
        }
      }
      // docs:end poll
    }
    assertThat(shop.events).containsExactly("0 syntax", "1 too_small", "cancel key", "ship 1");
  }

  private static final class Shop {
    final List<String> events = new ArrayList<>();

    void cancel(String key) {
      events.add("cancel " + key);
    }

    void ship(Order order) {
      events.add("ship " + order.id());
    }

    void report(long offset, Issues issues) {
      events.add(offset + " " + issues.get(0).code());
    }
  }

  private static KafkaStreams instance(String name) {
    Properties settings = Orders.settings(broker.address());
    settings.put("state.dir", directory.resolve(name).toString());
    settings.put("heartbeat.interval.ms", 200);
    settings.put("transaction.timeout.ms", 120_000);
    KafkaStreams streams = new KafkaStreams(Orders.topology(), settings);
    streams.start();
    return streams;
  }

  private void send(int count) {
    for (int i = 0; i < count; i++) {
      int number = sent.size();
      String key = String.valueOf(number);
      var record =
          new ProducerRecord<>(
              Orders.INCOMING, number % PARTITIONS, key, Message.number(number).value) {
            /** The constructor would refuse what older and foreign producers send. */
            @Override
            public Long timestamp() {
              return number % 7 == 0 ? Long.valueOf(-1) : number % 11 == 0 ? YEAR_3000 : null;
            }
          };
      record.headers().add("trace", key.getBytes(UTF_8));
      if (number % 3 == 0) {
        record.headers().add(DeadLetters.ISSUES, "an earlier verdict".getBytes(UTF_8));
      }
      sent.add(producer.send(record));
    }
    producer.flush();
  }

  private static int tasks(KafkaStreams streams) {
    assertThat(streams.state()).isNotIn(KafkaStreams.State.PENDING_ERROR, KafkaStreams.State.ERROR);
    return streams.state() != KafkaStreams.State.RUNNING
        ? 0
        : streams.metadataForLocalThreads().stream().mapToInt(t -> t.activeTasks().size()).sum();
  }

  private static long committed() throws Exception {
    var offsets =
        admin.listConsumerGroupOffsets(Orders.APPLICATION).partitionsToOffsetAndMetadata();
    return offsets.get().values().stream().mapToLong(OffsetAndMetadata::offset).sum();
  }

  /** Reads what is committed, up to the very end of the topic. */
  private static List<ConsumerRecord<String, byte[]>> readAll(String topic) throws Exception {
    try (var uncommitted = consumer("read_uncommitted");
        var consumer = consumer("read_committed")) {
      await(() -> !consumer.partitionsFor(topic).isEmpty());
      List<TopicPartition> partitions =
          consumer.partitionsFor(topic).stream()
              .map(p -> new TopicPartition(topic, p.partition()))
              .toList();
      Map<TopicPartition, Long> ends = uncommitted.endOffsets(partitions);
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
      while (partitions.stream().anyMatch(p -> consumer.position(p) < ends.get(p))) {
        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
      }
      return records;
    }
  }

  private static KafkaConsumer<String, byte[]> consumer(String isolation) {
    return new KafkaConsumer<>(
        Map.of("bootstrap.servers", broker.address(), "isolation.level", isolation),
        new StringDeserializer(),
        new ByteArrayDeserializer());
  }

  private static List<String> headers(ConsumerRecord<?, ?> record, String name) {
    List<String> values = new ArrayList<>();
    for (Header header : record.headers().headers(name)) {
      values.add(new String(header.value(), UTF_8));
    }
    return values;
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      Thread.sleep(50);
    }
  }
}
