package dev.assay.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.Input;
import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.annotations.Check;
import dev.assay.annotations.Context;
import dev.assay.annotations.Min;
import dev.assay.annotations.Parseable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssayDeserializerTest {
  @Parseable
  record Reading(String sensor, @Min(0) int level) {}

  private static final Parser<Reading> PARSER = Parser.forType(Reading.class);
  private static final String VALID = "{\"sensor\": \"a\", \"level\": 3}";
  private static final Result<Reading> OK = Result.ok(new Reading("a", 3));

  private final AssayDeserializer<Reading> deserializer = new AssayDeserializer<>(PARSER);

  private static <T> Result<T> read(AssayDeserializer<T> deserializer, String text) {
    return deserializer.deserialize("topic", text.getBytes(UTF_8));
  }

  private static List<String> codes(Result<?> result) {
    return result.issues().stream().map(Issue::code).toList();
  }

  private static AssayDeserializer<Reading> configured(String name, Object value) {
    Map<String, Object> properties = new HashMap<>();
    properties.put("group.id", "not ours");
    properties.put("assay.value.type", Reading.class.getName());
    properties.put(name, value);
    AssayDeserializer<Reading> made = new AssayDeserializer<>();
    made.configure(properties, false);
    return made;
  }

  @Test
  void givesTheValueOrEveryIssue() {
    assertThat(read(deserializer, VALID)).isEqualTo(OK);
    assertThat(codes(read(deserializer, "{\"level\": -1}")))
        .containsExactly("too_small", "required");
  }

  @Test
  void onlyATombstoneIsNull() {
    assertThat(deserializer.deserialize("topic", null)).isNull();
    assertThat(deserializer.deserialize("topic", new RecordHeaders(), (ByteBuffer) null)).isNull();
    assertThat(codes(read(deserializer, ""))).containsExactly("syntax");
    assertThat(codes(read(deserializer, "null"))).containsExactly("required");
  }

  @Test
  void readsItsSliceOfAFetchAndLeavesHeadersAlone() {
    ByteBuffer slice = ByteBuffer.wrap(("xx" + VALID + "yy").getBytes(UTF_8), 2, VALID.length());
    Headers headers = new RecordHeaders().add("trace", new byte[] {1});
    assertThat(deserializer.deserialize("topic", headers, slice.asReadOnlyBuffer())).isEqualTo(OK);
    assertThat(headers).hasSize(1);
  }

  @Test
  void noBytesMakeItThrow() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      byte[] bytes = new byte[random.nextInt(40)];
      random.nextBytes(bytes);
      assertThat(deserializer.deserialize("topic", bytes).issues()).isNotEmpty();
    }
  }

  @Test
  void readsAnotherFormat() {
    var forms = new AssayDeserializer<>(PARSER, bytes -> Input.form(new String(bytes, UTF_8)));
    assertThat(read(forms, "sensor=a&level=3")).isEqualTo(OK);
  }

  @Test
  void takesItsTypeFromProperties() {
    assertThat(read(configured("assay.value.type", Reading.class), VALID)).isEqualTo(OK);
    AssayDeserializer<UUID> keys = new AssayDeserializer<>();
    keys.configure(
        Map.of("assay.key.type", "java.util.UUID", "assay.value.type", Reading.class), true);
    assertThat(read(keys, "\"" + new UUID(1, 2) + "\"")).isEqualTo(Result.ok(new UUID(1, 2)));
  }

  @Test
  void takesItsOptionsFromProperties() {
    String quoted = "{\"sensor\": \"a\", \"level\": \"3\"}";
    assertThat(read(configured("assay.coercion", "true"), quoted)).isEqualTo(OK);
    assertThat(read(configured("assay.echo", "all"), quoted).issues().get(0).params())
        .containsEntry("actual", "3");
    assertThat(codes(read(configured("assay.max.bytes", "8"), VALID))).containsExactly("limit");
    assertThat(codes(read(configured("assay.max.values", "1"), VALID))).containsExactly("limit");
    assertThat(codes(read(configured("assay.max.depth", 1), "{\"x\": []}")))
        .containsExactly("limit");
    assertThat(codes(read(configured("assay.max.issues", "1"), "{}")))
        .containsExactly("required", "limit");
  }

  @ParameterizedTest
  @CsvSource({
    "assay.value.type, no.such.Type, could not be found",
    "assay.value.type, java.lang.Thread, @Parseable",
    "assay.max.depth, 0, at least 1",
    "assay.echo, loud, NUMBERS",
    "assay.max.byte, 1, assay.max.bytes"
  })
  void aBadPropertyFailsAtStartUp(String name, String value, String advice) {
    assertThatThrownBy(() -> configured(name, value))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll(name, advice);
  }

  record Limit(int level) {}

  @Parseable(wrapped = true)
  sealed interface Event {
    record Alarm(int level) implements Event {
      @Check
      static boolean isHigh(int level, @Context Limit limit) {
        return level > limit.level();
      }
    }
  }

  @Test
  void contextComesFromTheParsersOptionsAndNotFromProperties() {
    Options options = Options.defaults().withContext(Limit.class, new Limit(5));
    AssayDeserializer<Event> given =
        new AssayDeserializer<>(Parser.forType(Event.class).with(options));
    assertThat(
            given
                .deserialize("events", "{\"Alarm\":{\"level\":3}}".getBytes(StandardCharsets.UTF_8))
                .issues())
        .extracting(Issue::code)
        .containsExactly("custom");
    assertThatThrownBy(
            () ->
                new AssayDeserializer<>().configure(Map.of("assay.value.type", Event.class), false))
        .isInstanceOf(ConfigException.class)
        .hasMessageContainingAll("Limit", "@Context");
  }

  @Test
  void saysWhatIsMissing() {
    assertThatThrownBy(() -> new AssayDeserializer<>().configure(Map.of(), true))
        .hasMessageContaining("assay.key.type");
    assertThatThrownBy(() -> read(new AssayDeserializer<>(), VALID))
        .hasMessageContaining("configure");
  }

  @Test
  void aGivenParserIgnoresProperties() {
    deserializer.configure(Map.of("assay.value.type", UUID.class), false);
    assertThat(read(deserializer, VALID)).isEqualTo(OK);
  }
}
