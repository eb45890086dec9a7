package dev.assay.jackson;

import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Jackson3Tokens;
import dev.assay.jackson.common.Jackson3Types;
import dev.assay.jackson.common.ValueReader;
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
  private final ValueReader reader;

  ParsingDeserializer(JavaType type, Options options) {
    this.type = type;
    this.reader = new ValueReader(Jackson3Types.reflect(type), options);
  }

  static Object valueOf(Result<Object> result, JsonParser parser, JavaType type) {
    if (!result.isOk()) {
      throw new InvalidValueException(parser, type.getRawClass(), result.issues());
    }
    return result.orElseThrow();
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    if (reader.bypasses(context.getActiveView())) {
      return context.reportBadDefinition(type, ValueReader.CANNOT_USE_VIEW);
    }
    try {
      return valueOf(reader.read(Jackson3Tokens.of(parser)), parser, type);
    } catch (UncheckedIOException e) {
      throw JacksonIOException.construct(e.getCause());
    }
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return reader.nullValue();
  }

  /** Jackson would otherwise ignore the annotation and leave the property null. */
  @Override
  public ValueDeserializer<Object> unwrappingDeserializer(
      DeserializationContext context, NameTransformer names) {
    return context.reportBadDefinition(type, ValueReader.CANNOT_UNWRAP);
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
