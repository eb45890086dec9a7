package dev.assay.write;

import dev.assay.RawJson;
import dev.assay.source.Words;
import dev.assay.spi.Token;
import java.math.BigDecimal;
import java.time.temporal.Temporal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes keys and single values as JSON in UTF-8. */
final class JsonWriter extends JsonBuffer {
  /** Long text is written in pieces, since room is reserved as if each char needed an escape. */
  private static final int PIECE = 1 << 12;

  JsonWriter(int settings) {
    super(settings);
  }

  @Override
  void name(Token key) {
    keyStart = size;
    int end = token((JsonToken) key);
    endKey(bytes, end);
  }

  @Override
  void name(String key) {
    keyStart = size;
    int end = string(key);
    endKey(bytes, end);
  }

  @Override
  public void value(Token value) {
    int end = token((JsonToken) value);
    endValue(bytes, end);
  }

  @Override
  public void value(@Nullable String value) {
    int end = string(require(value));
    endValue(bytes, end);
  }

  private int token(JsonToken token) {
    byte[] out = reserve(token.length() + JsonToken.SHORT);
    if (token.length() <= JsonToken.SHORT) {
      Words.put(out, size, token.first());
      Words.put(out, size + Long.BYTES, token.second());
    } else {
      System.arraycopy(token.json(), 0, out, size, token.length());
    }
    return size + token.length();
  }

  private int string(String text) {
    int length = text.length();
    if (length > PIECE) {
      return longString(text);
    }
    byte[] out = reserve(length * JsonStrings.LONGEST_ESCAPE + 3);
    out[size] = '"';
    int end = JsonStrings.write(text, 0, length, out, size + 1);
    out[end] = '"';
    return end + 1;
  }

  private int longString(String text) {
    reserve(1)[size++] = '"';
    for (int from = 0, to; from < text.length(); from = to) {
      to = from + Math.min(PIECE, text.length() - from);
      if (to < text.length() && Character.isSurrogatePair(text.charAt(to - 1), text.charAt(to))) {
        to--;
      }
      byte[] out = reserve(PIECE * JsonStrings.LONGEST_ESCAPE + 2);
      size = JsonStrings.write(text, from, to, out, size);
    }
    bytes[size] = '"';
    return size + 1;
  }

  @Override
  public void value(boolean value) {
    literal(value ? "true" : "false");
  }

  @Override
  public void nullValue() {
    literal("null");
  }

  @Override
  public void value(int value) {
    value((long) value);
  }

  @Override
  public void value(long value) {
    if (value == Long.MIN_VALUE) {
      literal(Long.toString(value));
    } else {
      byte[] out = reserve(LONGEST_SCALAR);
      endValue(out, Digits.integer(value, out, size));
    }
  }

  @Override
  public void value(float value) {
    requireFinite(value);
    literal(Float.toString(value));
  }

  @Override
  public void value(double value) {
    requireFinite(value);
    byte[] out = reserve(LONGEST_SCALAR);
    int end = Digits.shortDouble(value, out, size);
    if (end < 0) {
      literal(Double.toString(value));
    } else {
      endValue(out, end);
    }
  }

  @Override
  public void value(@Nullable BigDecimal value) {
    BigDecimal number = require(value);
    int scale = number.scale();
    if (scale < 0 || scale > Digits.LONG_DIGITS || number.precision() > Digits.LONG_DIGITS) {
      literal(textOf(number));
    } else {
      // Unlike unscaledValue(), this makes no BigInteger.
      long unscaled = number.scaleByPowerOfTen(scale).longValue();
      byte[] out = reserve(LONGEST_SCALAR);
      endValue(out, Digits.decimal(unscaled, scale, out, size));
    }
  }

  @Override
  void number(Number value, String json) {
    literal(json);
  }

  @Override
  void raw(RawJson value) {
    byte[] json = RawValues.bytes(value, has(Setting.ONE_LINE));
    byte[] out = reserve(json.length + 1);
    System.arraycopy(json, 0, out, size, json.length);
    endValue(out, size + json.length);
  }

  private void literal(String ascii) {
    byte[] out = reserve(ascii.length() + 1);
    for (int i = 0; i < ascii.length(); i++) {
      out[size + i] = (byte) ascii.charAt(i);
    }
    endValue(out, size + ascii.length());
  }

  @Override
  public void value(@Nullable UUID value) {
    byte[] out = reserve(LONGEST_SCALAR);
    endText(out, Digits.uuid(require(value), out, size + 1));
  }

  @Override
  public void value(@Nullable Temporal value) {
    byte[] out = reserve(LONGEST_SCALAR);
    endText(out, requireTime(Times.write(require(value), out, size + 1)));
  }

  /** Puts quotes around ASCII text that begins one byte further on. */
  private void endText(byte[] out, int end) {
    out[size] = '"';
    out[end] = '"';
    endValue(out, end + 1);
  }
}
