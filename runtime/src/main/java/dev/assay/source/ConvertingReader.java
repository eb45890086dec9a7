package dev.assay.source;

import dev.assay.convert.Conversions;
import dev.assay.convert.NumberConverter;
import dev.assay.engine.ParseContext;
import dev.assay.engine.SourceReader;
import dev.assay.engine.Structure;
import dev.assay.scalar.Blanks;
import dev.assay.scalar.ScalarType;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads single values by the rules in {@code convert}. A source overrides what it can do faster.
 */
public abstract class ConvertingReader extends SourceReader {
  protected ConvertingReader(ParseContext context) {
    super(context);
  }

  @Override
  public boolean readNullOrBlank() {
    if (readNull()) {
      return true;
    }
    String text = coerces() ? peekText() : null;
    return skipIf(text != null && Blanks.isBlank(text));
  }

  @Override
  public boolean readNullIf(String... spellings) {
    String text = peekText();
    return skipIf(
        text != null && Arrays.asList(spellings).contains(coerces() ? Blanks.trim(text) : text));
  }

  /** PHP writes an empty object as {@code []}, which coercion therefore takes for one. */
  @Override
  public byte @Nullable [] takeAsJson(Structure wanted) {
    return skipIf(wanted == Structure.OBJECT && coerces() && isEmptyArray())
        ? new byte[] {'{', '}'}
        : null;
  }

  protected boolean isEmptyArray() {
    return false;
  }

  private boolean skipIf(boolean isNull) {
    if (isNull) {
      skip();
    }
    return isNull;
  }

  @Override
  public @Nullable String readString() {
    return Conversions.string(this, take());
  }

  @Override
  public boolean readBoolean() {
    return Boolean.TRUE.equals(Conversions.bool(this, take()));
  }

  @Override
  public int readInt() {
    Integer value = readNumber(Integer.class, ScalarType.INTEGER);
    return value == null ? 0 : value;
  }

  @Override
  public long readLong() {
    Long value = readNumber(Long.class, ScalarType.LONG);
    return value == null ? 0 : value;
  }

  @Override
  public double readDouble() {
    Double value = readNumber(Double.class, ScalarType.DOUBLE);
    return value == null ? 0 : value;
  }

  @Override
  public @Nullable BigDecimal readDecimal() {
    return readNumber(BigDecimal.class, ScalarType.BIG_DECIMAL);
  }

  private <T> @Nullable T readNumber(Class<T> type, ScalarType kind) {
    return new NumberConverter<>(type, kind, 0, null).read(this);
  }

  @Override
  public void mismatch(String expected) {
    Conversions.mismatch(this, take(), expected);
  }
}
