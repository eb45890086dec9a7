package dev.assay.jackson.common;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;

/** The tokens of a parser of Jackson 3. */
public class Jackson3Tokens extends Tokens {
  /** The YAML library is optional, so no class that names it may be linked without it. */
  static final boolean YAML_PRESENT = Mapper.isPresent("tools.jackson.dataformat.yaml.YAMLParser");

  private final JsonParser parser;

  Jackson3Tokens(JsonParser parser) {
    this.parser = Objects.requireNonNull(parser);
  }

  /** Returns the tokens of a parser of any format. */
  public static Tokens of(JsonParser parser) {
    return YAML_PRESENT ? Jackson3YamlTokens.forAny(parser) : new Jackson3Tokens(parser);
  }

  @Override
  @Nullable Token current() {
    return Token.of(parser.currentTokenId());
  }

  @Override
  @Nullable Token next() {
    return parser.nextToken() == null ? null : current();
  }

  @Override
  String name() {
    return parser.currentName();
  }

  @Override
  String text() {
    return parser.getString();
  }

  @Override
  Object number() {
    return parser.isNaN() ? parser.getDoubleValue() : parser.getNumberValueDeferred();
  }

  @Override
  BigDecimal decimal() {
    return parser.getDecimalValue();
  }

  @Override
  @Nullable Object embedded() {
    return parser.getEmbeddedObject();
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
    parser.close();
  }

  @Override
  @Nullable ParserError errorOf(RuntimeException failure) {
    return describe(failure);
  }

  static @Nullable ParserError describe(RuntimeException failure) {
    return failure instanceof JacksonException e
        ? new ParserError(
            e.getOriginalMessage(),
            format(e.getLocation()),
            e instanceof StreamConstraintsException
                || e.getCause() instanceof StreamConstraintsException,
            e.getCause())
        : null;
  }

  private static @Nullable String format(@Nullable TokenStreamLocation at) {
    return at == null ? null : Locations.of(at.getLineNr(), at.getColumnNr(), at.getByteOffset());
  }
}
