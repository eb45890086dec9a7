package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonGeneratorImpl;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Writes trees with Jackson 2. */
final class Jackson2TreeOutput extends TreeOutput {
  private final JsonGenerator out;

  Jackson2TreeOutput(JsonGenerator out) {
    this.out = out;
  }

  @Override
  void begin(boolean object) throws IOException {
    if (object) {
      out.writeStartObject();
    } else {
      out.writeStartArray();
    }
  }

  @Override
  void end(boolean object) throws IOException {
    if (object) {
      out.writeEndObject();
    } else {
      out.writeEndArray();
    }
  }

  @Override
  void name(String key) throws IOException {
    out.writeFieldName(key);
  }

  @Override
  void text(String value) throws IOException {
    out.writeString(value);
  }

  @Override
  void bool(boolean value) throws IOException {
    out.writeBoolean(value);
  }

  @Override
  void nothing() throws IOException {
    requireNulls(out);
    out.writeNull();
  }

  @Override
  void number(long value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  void number(float value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  void number(double value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  void number(BigInteger value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  void number(BigDecimal value) throws IOException {
    out.writeNumber(value);
  }

  @Override
  boolean raw(String json) throws IOException {
    if (out instanceof JsonGeneratorImpl) {
      out.writeRawValue(json);
      return true;
    }
    return false;
  }
}
