package dev.assay.source;

import dev.assay.engine.AsciiReader;
import dev.assay.engine.NameTable;
import dev.assay.engine.NumberLiteral;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Structure;
import dev.assay.scalar.Doubles;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON's single values. Whatever is unusual or wrong is left to the superclass. */
final class JsonReader extends JsonKeys {
  /** A long holds this many digits, whatever they are. */
  private static final int SAFE_DIGITS = 18;

  private static final long NOT_PLAIN = Long.MIN_VALUE;

  /** A longer list is left to the cursor, which bounds the memory that it takes. */
  private static final int MAX_PLAIN_STRINGS = 1000;

  /** The digits and the scale of the number that {@link #scanNumber} found. */
  private long digits;

  private int scale;

  JsonReader(ParseContext context, byte[] document, int start) {
    super(context, document, start);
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
    if (context.isStopped()) {
      return null;
    }
    return switch (b) {
      case '{' -> Structure.OBJECT;
      case '[' -> Structure.ARRAY;
      case 't', 'f' -> b == 't';
      case 'n' -> null;
      default ->
          new NumberLiteral(new String(bytes, from, pos - from, StandardCharsets.ISO_8859_1));
    };
  }

  @Override
  public @Nullable String peekText() {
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
  public @Nullable List<String> tryReadStrings() {
    int start = pos;
    List<String> strings = at(start) == '[' && context.depthLeft() > 0 ? onlyStrings() : null;
    if (strings == null) {
      pos = start;
    }
    return strings;
  }

  /**
   * Reads the current array if it is short and has only strings; otherwise stops and returns null.
   */
  private @Nullable List<String> onlyStrings() {
    // The last three stay in variables, so that a short list needs no buffer.
    List<String> earlier = null;
    String third = null;
    String second = null;
    while (true) {
      pos = skipSpace(pos + 1);
      String last = at(pos) == '"' ? string() : null;
      if (last == null) {
        return null;
      }
      int end = skipSpace(pos);
      if (at(end) == ']') {
        pos = end + 1;
        if (earlier != null) {
          Collections.addAll(earlier, third, second, last);
          return List.copyOf(earlier);
        }
        return second == null
            ? List.of(last)
            : third == null ? List.of(second, last) : List.of(third, second, last);
      }
      if (at(end) != ',' || (earlier != null && earlier.size() >= MAX_PLAIN_STRINGS)) {
        return null;
      }
      if (third != null) {
        earlier = earlier == null ? new ArrayList<>() : earlier;
        earlier.add(third);
      }
      pos = end;
      third = second;
      second = last;
    }
  }

  @Override
  public boolean readBoolean() {
    return skipLiteral(TRUE, 4) || (!skipLiteral(FALSE, 5) && super.readBoolean());
  }

  @Override
  public int readInt() {
    long plain = plainInteger(Integer.MAX_VALUE);
    return plain == NOT_PLAIN ? super.readInt() : (int) plain;
  }

  @Override
  public long readLong() {
    long plain = plainInteger(Long.MAX_VALUE);
    return plain == NOT_PLAIN ? super.readLong() : plain;
  }

  /**
   * Consumes a number of few digits with no point or exponent, unless it is above a maximum.
   * Through {@link #scanNumber}, an order takes 3% longer.
   */
  private long plainInteger(long max) {
    byte[] json = bytes;
    boolean negative = at(json, pos) == '-';
    int from = negative ? pos + 1 : pos;
    int i = from;
    long value = 0;
    int b = at(json, i);
    for (; isDigit(b); b = at(json, ++i)) {
      value = value * 10 + (b - '0');
    }
    int count = i - from;
    boolean wellFormed = count == 1 || (count > 1 && count <= SAFE_DIGITS && json[from] != '0');
    if (!wellFormed || value > max || b == '.' || (b | ' ') == 'e') {
      return NOT_PLAIN;
    }
    pos = i;
    return negative ? -value : value;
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

  /** Consumes the number that was scanned, and returns its digits with their sign. */
  private long signed(int to) {
    boolean negative = bytes[pos] == '-';
    pos = to;
    return negative ? -digits : digits;
  }

  /** Returns the end of a number with few digits and a small exponent, or -1. Consumes nothing. */
  private int scanNumber() {
    byte[] json = bytes;
    int from = at(json, pos) == '-' ? pos + 1 : pos;
    long word = Words.padded(json, from);
    int whole = Words.countDigits(word);
    boolean leadingZero = (byte) word == '0';
    if (whole == 0 || (whole > 1 && leadingZero)) {
      return -1;
    }
    int point = from + whole;
    int to;
    if (whole < Long.BYTES && (byte) (word >>> (8 * whole)) == '.') {
      // The digits on both sides of the point are converted at once: doubles and dates gain 7%.
      long before = ~(-1L << (8 * whole));
      word = (word & before) | (Words.padded(json, from + 1) & ~before);
      int run = Words.countDigits(word);
      digits = Words.appendDigits(0, word, run);
      to = run < Long.BYTES ? from + 1 + run : scanDigits(json, from + 1 + run);
    } else {
      digits = 0;
      point = scanDigits(json, from);
      to = at(json, point) == '.' ? scanDigits(json, point + 1) : point;
    }
    scale = Math.max(0, to - point - 1);
    if (to == point + 1 || scale + (leadingZero ? 0 : point - from) > SAFE_DIGITS) {
      return -1;
    }
    return (at(json, to) | ' ') == 'e' ? scanExponent(to + 1) : to;
  }

  /** Appends a run of digits to {@link #digits}, and returns its end. */
  private int scanDigits(byte[] json, int from) {
    for (int i = from; ; i += Long.BYTES) {
      long word = Words.padded(json, i);
      int run = Words.countDigits(word);
      digits = Words.appendDigits(digits, word, run);
      if (run < Long.BYTES) {
        return i + run;
      }
    }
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
    int to = Words.plainEnd(bytes, pos + 1);
    Object value = at(to) == '"' ? reader.read(bytes, pos + 1, to) : null;
    if (value != null) {
      pos = to + 1;
    }
    return value;
  }

  @Override
  public @Nullable String tryReadJson() {
    int from = pos;
    skip();
    return context.isStopped() ? "" : new String(bytes, from, pos - from, StandardCharsets.UTF_8);
  }

  @Override
  public int tryMatch(NameTable names) {
    return at(pos) == '"' ? match(names) : -1;
  }
}
