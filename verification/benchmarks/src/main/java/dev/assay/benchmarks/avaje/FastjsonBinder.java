package dev.assay.benchmarks.avaje;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Stack;
import java.util.Map;

/** fastjson2 alone: the cost of binding, with no rule checked. */
public final class FastjsonBinder implements Stack {
  private final Class<?> type;

  public FastjsonBinder(Schema schema) {
    type = Types.of(schema);
  }

  @Override
  public Object parse(byte[] json) {
    return JSON.parseObject(json, type);
  }

  @Override
  public Object convert(Map<String, String> strings) {
    // What JSONObject.to does, without first copying the map into a JSONObject.
    return JSONFactory.getDefaultObjectReaderProvider()
        .getObjectReader(type)
        .createInstance(strings, 0L);
  }

  @Override
  public Object validate(Object record) {
    throw new UnsupportedOperationException("fastjson2 checks no rules");
  }

  @Override
  public byte[] write(Object record) {
    return JSON.toJSONBytes(record);
  }
}
