package dev.assay.source;

import dev.assay.convert.NumberScalar;
import dev.assay.convert.Values;
import dev.assay.engine.ParseContext;
import dev.assay.engine.Walker;
import dev.assay.scalar.Blanks;
import dev.assay.spi.Items;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads each single value by the general rules. A source overrides what it can do faster. */
public abstract class SourceCursor extends Walker {
  private @Nullable SourceCursor keys;

  protected SourceCursor(ParseContext context) {
    super(context);
  }

  /** Returns the value in hand if it is text, without consuming it. */
  protected abstract @Nullable String peekText();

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

  private boolean skipIf(boolean isNull) {
    if (isNull) {
      skip();
    }
    return isNull;
  }

  @Override
  public @Nullable String readString() {
    return Values.string(this, take());
  }

  @Override
  public @Nullable List<String> readStrings() {
    Items<String> items = items();
    if (items == null) {
      return null;
    }
    while (items.next()) {
      items.add(readString());
    }
    return items.toList();
  }

  @Override
  public boolean readBoolean() {
    return Boolean.TRUE.equals(Values.bool(this, take()));
  }

  @Override
  public int readInt() {
    Integer value = readNumber(Integer.class);
    return value == null ? 0 : value;
  }

  @Override
  public long readLong() {
    Long value = readNumber(Long.class);
    return value == null ? 0 : value;
  }

  @Override
  public double readDouble() {
    Double value = readNumber(Double.class);
    return value == null ? 0 : value;
  }

  @Override
  public @Nullable BigDecimal readDecimal() {
    return readNumber(BigDecimal.class);
  }

  private <T> @Nullable T readNumber(Class<T> type) {
    return new NumberScalar<>(type, 0, null).read(this);
  }

  @Override
  protected void mismatch(String expected) {
    Values.mismatch(this, take(), expected);
  }

  @Override
  protected Walker overKey(@Nullable Object key) {
    if (keys == null) {
      keys = TreeCursor.overKeys(context);
    }
    SourceCursor cursor = keys;
    cursor.current = key;
    cursor.pos = 0;
    cursor.coercion = coercion;
    return cursor;
  }

  @Override
  protected Walker overDefault(String text, boolean json) {
    if (json) {
      return new JsonCursor(context, text.getBytes(StandardCharsets.UTF_8), 0);
    }
    return TreeCursor.overText(context, text);
  }
}
