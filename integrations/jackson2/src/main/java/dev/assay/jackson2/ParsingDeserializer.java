package dev.assay.jackson2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import dev.assay.Options;
import dev.assay.Result;
import dev.assay.jackson.common.Jackson2Tokens;
import dev.assay.jackson.common.Jackson2Types;
import dev.assay.jackson.common.ValueReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads a parseable type, or a {@code Result} of any type that Assay reads. */
final class ParsingDeserializer extends JsonDeserializer<Object> implements ContextualDeserializer {
  private final JavaType type;
  private final ValueReader reader;

  ParsingDeserializer(JavaType type, Options options) {
    this.type = type;
    this.reader = new ValueReader(Jackson2Types.reflect(type), options);
  }

  static Object valueOf(Result<Object> result, JsonParser parser, JavaType type)
      throws InvalidValueException {
    if (!result.isOk()) {
      throw new InvalidValueException(parser, type.getRawClass(), result.issues());
    }
    return result.orElseThrow();
  }

  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    if (reader.bypasses(context.getActiveView())) {
      return context.reportBadDefinition(type, ValueReader.CANNOT_USE_VIEW);
    }
    try {
      return valueOf(reader.read(Jackson2Tokens.of(parser)), parser, type);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public @Nullable Object getNullValue(DeserializationContext context) {
    return reader.nullValue();
  }

  /** Jackson would otherwise ignore {@code @JsonUnwrapped} and leave the property null. */
  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    boolean unwrapped =
        property != null
            && property.getMember() != null
            && context
                    .getAnnotationIntrospector()
                    .findUnwrappingNameTransformer(property.getMember())
                != null;
    return unwrapped ? context.reportBadDefinition(type, ValueReader.CANNOT_UNWRAP) : this;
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
