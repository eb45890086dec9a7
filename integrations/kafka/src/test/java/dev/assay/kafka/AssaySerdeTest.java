package dev.assay.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.InvalidInputException;
import dev.assay.Result;
import dev.assay.annotations.Min;
import dev.assay.annotations.Naming;
import dev.assay.annotations.Parseable;
import java.util.Map;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.Test;

class AssaySerdeTest {
  @Parseable(encodable = true, naming = Naming.SNAKE_CASE)
  record Sample(@Min(0) double waterLevel) {}

  private static final byte[] VALID = "{\"water_level\":1.5}".getBytes(UTF_8);
  private static final byte[] INVALID = "{\"water_level\":-1}".getBytes(UTF_8);

  private final AssaySerde<Sample> serde =
      new AssaySerde<>(Parsers.of(Sample.class), Parsers.encoder(Sample.class));

  @Test
  void readsWhatItWrites() {
    assertThat(serde.serializer().serialize("topic", new Sample(1.5))).isEqualTo(VALID);
    assertThat(serde.deserializer().deserialize("topic", VALID)).isEqualTo(new Sample(1.5));
    assertThat(serde.results().serializer().serialize("topic", Result.ok(new Sample(1.5))))
        .isEqualTo(VALID);
  }

  @Test
  void nullIsATombstone() {
    assertThat(serde.serializer().serialize("topic", null)).isNull();
    assertThat(serde.deserializer().deserialize("topic", null)).isNull();
    assertThat(serde.results().serializer().serialize("topic", null)).isNull();
  }

  @Test
  void failuresAreKafkasOwn() {
    assertThatThrownBy(() -> serde.deserializer().deserialize("topic", INVALID))
        .isInstanceOf(SerializationException.class)
        .hasCauseInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> serde.serializer().serialize("topic", new Sample(Double.NaN)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("water_level");
    Result<Sample> failed = serde.results().deserializer().deserialize("topic", INVALID);
    assertThat(failed.issues()).hasSize(1);
    assertThatThrownBy(() -> serde.results().serializer().serialize("topic", failed))
        .isInstanceOf(SerializationException.class);
  }

  @Test
  void takesItsTypeFromProperties() {
    AssaySerde<Sample> configured = new AssaySerde<>();
    assertThatThrownBy(() -> configured.serializer().serialize("topic", null))
        .hasMessageContaining("configure");
    configured.configure(Map.of("assay.key.type", Sample.class.getName()), true);
    assertThat(
            configured
                .serializer()
                .serialize("topic", configured.deserializer().deserialize("topic", VALID)))
        .isEqualTo(VALID);
    assertThatThrownBy(
            () ->
                configured.configure(
                    Map.of("assay.value.type", AssayDeserializerTest.Reading.class), false))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("encodable");
  }
}
