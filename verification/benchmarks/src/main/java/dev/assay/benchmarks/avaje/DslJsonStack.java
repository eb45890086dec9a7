package dev.assay.benchmarks.avaje;

import static java.util.Objects.requireNonNull;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import dev.assay.benchmarks.Schema;
import java.io.IOException;

/** DSL-JSON with compiled converters and its thread's reused reader, then avaje-validator. */
public final class DslJsonStack extends AvajeStack {
  // At the default precision a long double can be read one bit off, and so give another record.
  private final DslJson<Object> dsl =
      new DslJson<>(
          new DslJson.Settings<>()
              .includeServiceLoader()
              .doublePrecision(JsonReader.DoublePrecision.EXACT));
  private final JsonWriter writer = dsl.newWriter();
  private final Class<?> type;

  public DslJsonStack(Schema schema) {
    type = Types.of(schema);
  }

  @Override
  public Object parse(byte[] json) throws IOException {
    return validate(requireNonNull(dsl.deserialize(type, json, json.length)));
  }

  @Override
  public byte[] write(Object record) throws IOException {
    writer.reset();
    dsl.serialize(writer, record);
    return writer.toByteArray();
  }
}
