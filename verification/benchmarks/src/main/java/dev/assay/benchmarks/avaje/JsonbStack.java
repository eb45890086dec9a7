package dev.assay.benchmarks.avaje;

import dev.assay.benchmarks.Schema;
import io.avaje.jsonb.JsonType;
import io.avaje.jsonb.Jsonb;

/** avaje-jsonb with a type looked up once, then avaje-validator. */
public final class JsonbStack extends AvajeStack {
  private final JsonType<?> type;

  public JsonbStack(Schema schema) {
    type = Jsonb.builder().build().type(Types.of(schema));
  }

  @Override
  public Object parse(byte[] json) {
    return validate(type.fromJson(json));
  }
}
