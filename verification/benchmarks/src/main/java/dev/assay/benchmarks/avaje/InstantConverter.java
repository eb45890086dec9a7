package dev.assay.benchmarks.avaje;

import com.dslplatform.json.JavaTimeConverter;
import com.dslplatform.json.JsonConverter;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;

/** DSL-JSON has no converter for {@code Instant}; this one uses its own fast date reader. */
@JsonConverter(target = Instant.class)
public final class InstantConverter {
  private InstantConverter() {}

  public static Instant read(JsonReader<?> reader) throws IOException {
    return JavaTimeConverter.deserializeDateTime(reader).toInstant();
  }

  public static void write(JsonWriter writer, Instant value) {
    JavaTimeConverter.serialize(value.atOffset(ZoneOffset.UTC), writer);
  }
}
