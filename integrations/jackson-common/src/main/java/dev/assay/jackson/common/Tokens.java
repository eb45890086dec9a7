package dev.assay.jackson.common;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A {@code JsonParser} of either version of Jackson. */
public abstract class Tokens implements AutoCloseable {
  Tokens() {}

  /** Consumes the value that begins at the current token, or at the next one if there is none. */
  public final Result<Node> take(Options options) {
    return TreeReader.over(this, options).takeValue();
  }

  abstract @Nullable Token current();

  /** Steps to the next token, and returns it; null at the end of the input. */
  abstract @Nullable Token next();

  abstract String name();

  abstract String text();

  /** Returns the current number, as its text where the parser has not converted it yet. */
  abstract Object number();

  abstract BigDecimal decimal();

  abstract @Nullable Object embedded();

  /** Returns where the current token begins. */
  abstract @Nullable String location();

  /** Returns how far the parser has read. */
  abstract @Nullable String endLocation();

  abstract long byteOffset();

  /** Forgets the current token, so that the next value begins at the next one. */
  abstract void clear();

  /** Returns what an exception says of the input, or null if it is not the parser's. */
  abstract @Nullable ParserError errorOf(RuntimeException failure);

  @Override
  public abstract void close();
}
