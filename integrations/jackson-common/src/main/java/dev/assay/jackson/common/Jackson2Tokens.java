package dev.assay.jackson.common;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tokens of a parser of Jackson 2, whose checked exceptions it throws as unchecked ones. */
public class Jackson2Tokens extends Tokens {
  /** The YAML library is optional, so no class that names it may be linked without it. */
  static final boolean YAML_PRESENT =
      Mapper.isPresent("com.fasterxml.jackson.dataformat.yaml.YAMLParser");

  /** A call into Jackson 2. */
  interface Call<T extends @Nullable Object> {
    T run() throws IOException;
  }

  private final JsonParser parser;

  Jackson2Tokens(JsonParser parser) {
    this.parser = Objects.requireNonNull(parser);
  }

  /** Returns the tokens of a parser of any format. */
  public static Tokens of(JsonParser parser) {
    return YAML_PRESENT ? Jackson2YamlTokens.forAny(parser) : new Jackson2Tokens(parser);
  }

  static <T extends @Nullable Object> T unchecked(Call<T> call) {
    try {
      return call.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  @Nullable Token current() {
    return Token.of(parser.currentTokenId());
  }

  @Override
  @Nullable Token next() {
    return unchecked(parser::nextToken) == null ? null : current();
  }

  @Override
  String name() {
    return unchecked(parser::currentName);
  }

  @Override
  String text() {
    return unchecked(parser::getText);
  }

  @Override
  Object number() {
    return unchecked(
        () -> parser.isNaN() ? parser.getDoubleValue() : parser.getNumberValueDeferred());
  }

  @Override
  BigDecimal decimal() {
    return unchecked(parser::getDecimalValue);
  }

  @Override
  @Nullable Object embedded() {
    return unchecked(parser::getEmbeddedObject);
  }

  @Override
  @Nullable String location() {
    return format(parser.currentTokenLocation());
  }

  @Override
  @Nullable String endLocation() {
    return format(parser.currentLocation());
  }

  @Override
  long byteOffset() {
    return parser.currentTokenLocation().getByteOffset();
  }

  @Override
  void clear() {
    parser.clearCurrentToken();
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return describe(failure);
  }

  static @Nullable ParserError describe(RuntimeException failure) {
    if (!(failure instanceof UncheckedIOException)) {
      return null;
    }
    return failure.getCause() instanceof JsonProcessingException e
        ? new ParserError(
            e.getOriginalMessage(),
            format(e.getLocation()),
            e instanceof StreamConstraintsException,
            e.getCause())
        : new ParserError(null, null, false, failure.getCause());
  }

  private static @Nullable String format(@Nullable JsonLocation at) {
    return at == null ? null : Locations.of(at.getLineNr(), at.getColumnNr(), at.getByteOffset());
  }
}
