package dev.assay.source;

import dev.assay.engine.AsciiReader;
import dev.assay.engine.IssueLog;
import dev.assay.engine.Kind;
import dev.assay.engine.NameTable;
import dev.assay.engine.NumberLiteral;
import dev.assay.scalar.Doubles;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads JSON's single values. Whatever is unusual or wrong is left to the general rules. */
final class JsonCursor extends JsonStructure {
  /** A long holds this many digits, whatever they are. */
  private static final int SAFE_DIGITS = 18;

  /** What {@link #scanNumber} found. */
  private long digits;

  private int scale;

  JsonCursor(IssueLog log, byte[] document, int start) {
    super(log, document, start);
    pos = skipSpace(start);
  }

  @Override
  public @Nullable Object take() {
    int from = pos;
    int b = at(from);
    if (b == '"') {
      return string();
    }
    skip();
    if (log.isStopped()) {
      return null;
    }
    return switch (b) {
      case '{' -> Kind.OBJECT;
      case '[' -> Kind.ARRAY;
      case 't', 'f' -> b == 't';
      case 'n' -> null;
      default ->
          new NumberLiteral(new String(bytes, from, pos - from, StandardCharsets.ISO_8859_1));
    };
  }

  @Override
  protected @Nullable String peekText() {
    int from = pos;
    String text = at(from) == '"' ? string() : null;
    pos = from;
    return text;
  }

  @Override
  public boolean readNull() {
    return at(pos) == 'n' && skipLiteral(NULL, 4);
  }

  @Override
  public @Nullable String readString() {
    return at(pos) == '"' ? string() : super.readString();
  }

  @Override
  public boolean readBoolean() {
    return skipLiteral(TRUE, 4) || (!skipLiteral(FALSE, 5) && super.readBoolean());
  }

  @Override
  public int readInt() {
    int to = scanNumber();
    if (to < 0 || scale != 0 || digits > Integer.MAX_VALUE) {
      return super.readInt();
    }
    return (int) signed(to);
  }

  @Override
  public long readLong() {
    int to = scanNumber();
    return to < 0 || scale != 0 ? super.readLong() : signed(to);
  }

  @Override
  public @Nullable BigDecimal readDecimal() {
    int to = scanNumber();
    return to < 0 ? super.readDecimal() : BigDecimal.valueOf(signed(to), scale);
  }

  @Override
  public double readDouble() {
    int to = scanNumber();
    if (to < 0) {
      return super.readDouble();
    }
    double size = Doubles.of(digits, -scale);
    boolean negative = bytes[pos] == '-';
    pos = to;
    return negative ? -size : size;
  }

  private long signed(int to) {
    boolean negative = bytes[pos] == '-';
    pos = to;
    return negative ? -digits : digits;
  }

  /** Returns the end of a number with few digits and a small exponent, or -1. Consumes nothing. */
  private int scanNumber() {
    byte[] json = bytes;
    int from = at(json, pos) == '-' ? pos + 1 : pos;
    int i = from;
    long value = 0;
    int b = at(json, i);
    for (; isDigit(b); b = at(json, ++i)) {
      value = value * 10 + (b - '0');
    }
    int count = i - from;
    if (count == 0 || (count > 1 && json[from] == '0')) {
      return -1;
    }
    int places = 0;
    if (b == '.') {
      int point = i;
      for (b = at(json, ++i); isDigit(b); b = at(json, ++i)) {
        value = value * 10 + (b - '0');
      }
      places = i - point - 1;
      if (places == 0) {
        return -1;
      }
      count += json[from] == '0' ? places - 1 : places;
    }
    digits = value;
    scale = places;
    return count > SAFE_DIGITS ? -1 : (b | ' ') == 'e' ? scanExponent(i + 1) : i;
  }

  private int scanExponent(int sign) {
    int from = at(sign) == '-' || at(sign) == '+' ? sign + 1 : sign;
    int i = from;
    int exponent = 0;
    for (; isDigit(at(i)); i++) {
      exponent = exponent * 10 + (at(i) - '0');
    }
    scale += at(sign) == '-' ? exponent : -exponent;
    return i == from || i > from + 2 ? -1 : i;
  }

  @Override
  public @Nullable Object tryRead(AsciiReader reader) {
    if (at(pos) != '"') {
      return null;
    }
    int to = plainEnd(bytes, pos + 1);
    Object value = at(to) == '"' ? reader.read(bytes, pos + 1, to) : null;
    if (value != null) {
      pos = to + 1;
    }
    return value;
  }

  @Override
  public int tryMatch(NameTable names) {
    return at(pos) == '"' ? match(names) : -1;
  }
}
