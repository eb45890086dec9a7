package dev.assay.benchmarks.avaje;

import dev.assay.benchmarks.Schema;
import java.util.Map;

/** fastjson2, then avaje-validator. */
public final class FastjsonStack extends AvajeStack {
  private final FastjsonBinder binder;

  public FastjsonStack(Schema schema) {
    binder = new FastjsonBinder(schema);
  }

  @Override
  public Object parse(byte[] json) {
    return validate(binder.parse(json));
  }

  @Override
  public Object convert(Map<String, String> strings) {
    return validate(binder.convert(strings));
  }
}
