package dev.assay.example.deadletter;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.Issue;
import dev.assay.Issues;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** The headers that say why a message was refused, and where it was. */
final class DeadLetters {
  static final String ISSUES = "assay.issues";
  static final String TOPIC = "assay.topic";
  static final String PARTITION = "assay.partition";
  static final String OFFSET = "assay.offset";

  /** Paths hold keys from the input, and a dead letter too large to write would halt the stream. */
  static final int MOST_ISSUE_BYTES = 64 << 10;

  private DeadLetters() {}

  static <K, V> Record<K, V> marked(Record<K, V> message, RecordMetadata source, Issues issues) {
    Record<K, V> letter = unmarked(message);
    letter
        .headers()
        .add(ISSUES, problem(issues))
        .add(TOPIC, source.topic().getBytes(UTF_8))
        .add(PARTITION, Integer.toString(source.partition()).getBytes(UTF_8))
        .add(OFFSET, Long.toString(source.offset()).getBytes(UTF_8));
    return letter;
  }

  /** Returns a copy without the verdict that a replayed dead letter still carries. */
  static <K, V> Record<K, V> unmarked(Record<K, V> message) {
    Record<K, V> copy = message.withHeaders(message.headers());
    for (String name : List.of(ISSUES, TOPIC, PARTITION, OFFSET)) {
      copy.headers().remove(name);
    }
    return copy;
  }

  static byte[] problem(Issues issues) {
    byte[] json = issues.toProblemJson().getBytes(UTF_8);
    for (int kept = issues.size() / 2; json.length > MOST_ISSUE_BYTES; kept /= 2) {
      List<Issue> fewer = new ArrayList<>(issues.subList(0, kept));
      fewer.add(Issue.of(Issue.LIMIT, "has more issues than fit in a header"));
      json = Issues.of(fewer).toProblemJson().getBytes(UTF_8);
    }
    return json;
  }
}
