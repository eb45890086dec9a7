package dev.assay.benchmarks.jackson;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Stack;
import java.io.IOException;
import java.util.Map;

/** Binds with one mapper, a reader made once, and Jackson's fast number parsers. */
abstract class JacksonStack implements Stack {
  private final ObjectMapper mapper =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .build();
  private final ObjectReader reader;

  JacksonStack(Schema schema) {
    Class<?> type =
        switch (schema) {
          case SIGNUP -> Signup.class;
          case ORDER -> Order.class;
          case READINGS -> Readings.class;
          case EVENTS -> Events.class;
        };
    reader = mapper.readerFor(type);
  }

  @Override
  public final Object parse(byte[] json) throws IOException {
    return validate(reader.readValue(json));
  }

  @Override
  public final Object convert(Map<String, String> strings) {
    return validate(mapper.convertValue(strings, reader.getValueType()));
  }
}
