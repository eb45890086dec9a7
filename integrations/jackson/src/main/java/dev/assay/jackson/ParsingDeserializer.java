package dev.assay.jackson;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Parser;
import dev.assay.Result;
import dev.assay.spi.Node;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.util.NameTransformer;

/** Reads a parseable type, or a {@code Result} of any type that Assay reads. */
final class ParsingDeserializer extends ValueDeserializer<Object> {
  private final JavaType type;
  private final boolean givesResult;
  private final Options options;
  private final Parser<Object> parser;

  ParsingDeserializer(JavaType type, Options options) {
    this.type = type;
    this.givesResult = type.hasRawClass(Result.class);
    this.options = options;
    this.parser = ParseableTypes.parser(givesResult ? type.containedTypeOrUnknown(0) : type);
  }

  @Override
  public Object deserialize(JsonParser tokens, DeserializationContext context) {
    Result<Node> tree = load(tokens);
    Result<Object> result = parser.parse(Node.input(ignored -> tree), options);
    // Jackson cannot go on from the middle of a value, even if a Result was asked for.
    if (!result.isOk() && !(givesResult && tree.isOk())) {
      throw new InvalidValueException(tokens, type.getRawClass(), result.issues());
    }
    return givesResult ? result : result.orElseThrow();
  }

  private Result<Node> load(JsonParser tokens) {
    try {
      return TreeReader.over(tokens, options).tryRead("", TreeReader::currentValueOrRest);
    } catch (UncheckedIOException e) {
      throw JacksonIOException.construct(e.getCause());
    }
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return givesResult ? parser.parse(Input.of(null), options) : null;
  }

  /** Jackson would otherwise ignore the annotation and leave the property null. */
  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    return context.reportBadDefinition(
        type,
        "@JsonUnwrapped cannot read a parseable type; make the enclosing type @Parseable too, and"
            + " use @Flatten");
  }

  /** A value is checked as a whole, so nothing can be merged into one. */
  @Override
  public Boolean supportsUpdate(DeserializationConfig config) {
    return false;
  }

  @Override
  public Class<?> handledType() {
    return type.getRawClass();
  }

  @Override
  public boolean isCachable() {
    return true;
  }
}
