package dev.assay.benchmarks.jackson;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.assay.benchmarks.Schema;
import dev.assay.benchmarks.Stack;
import java.io.IOException;
import java.util.Map;

/** Binds with one mapper, a reader and a writer made once, and Jackson's fast number code. */
abstract class JacksonStack implements Stack {
  private final ObjectMapper mapper =
      JsonMapper.builder()
          .addModule(new JavaTimeModule())
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .build();
  private final ObjectReader reader;
  private final ObjectWriter writer;

  JacksonStack(Schema schema) {
    Class<?> type =
        switch (schema) {
          case SIGNUP -> Signup.class;
          case ORDER -> Order.class;
          case READINGS -> Readings.class;
          case EVENTS -> Events.class;
        };
    reader = mapper.readerFor(type);
    writer = mapper.writerFor(type);
  }

  @Override
  public final Object parse(byte[] json) throws IOException {
    return validate(reader.readValue(json));
  }

  @Override
  public final Object convert(Map<String, String> strings) {
    return validate(mapper.convertValue(strings, reader.getValueType()));
  }

  @Override
  public final byte[] write(Object record) throws IOException {
    return writer.writeValueAsBytes(record);
  }
}
