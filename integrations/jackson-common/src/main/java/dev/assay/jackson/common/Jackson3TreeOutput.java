package dev.assay.jackson.common;

import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.json.JsonGeneratorBase;

/** Writes trees with Jackson 3. */
final class Jackson3TreeOutput extends TreeOutput {
  private final JsonGenerator out;

  Jackson3TreeOutput(JsonGenerator out) {
    this.out = out;
  }

  @Override
  void begin(boolean object) {
    if (object) {
      out.writeStartObject();
    } else {
      out.writeStartArray();
    }
  }

  @Override
  void end(boolean object) {
    if (object) {
      out.writeEndObject();
    } else {
      out.writeEndArray();
    }
  }

  @Override
  void name(String key) {
    out.writeName(key);
  }

  @Override
  void text(String value) {
    out.writeString(value);
  }

  @Override
  void bool(boolean value) {
    out.writeBoolean(value);
  }

  @Override
  void nothing() {
    requireNulls(out);
    out.writeNull();
  }

  @Override
  void number(long value) {
    out.writeNumber(value);
  }

  @Override
  void number(float value) {
    out.writeNumber(value);
  }

  @Override
  void number(double value) {
    out.writeNumber(value);
  }

  @Override
  void number(BigInteger value) {
    out.writeNumber(value);
  }

  @Override
  void number(BigDecimal value) {
    out.writeNumber(value);
  }

  @Override
  boolean raw(String json) {
    if (out instanceof JsonGeneratorBase) {
      out.writeRawValue(json);
      return true;
    }
    return false;
  }
}
