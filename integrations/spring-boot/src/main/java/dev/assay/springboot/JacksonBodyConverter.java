package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.UnreadableException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** Stands before one of Spring's Jackson converters, and reads whatever holds a parseable type. */
final class JacksonBodyConverter implements SmartHttpMessageConverter<Object> {
  private final HttpMessageConverter<?> original;
  private final Options options;
  private final JacksonBodies bodies;

  JacksonBodyConverter(HttpMessageConverter<?> original, Mapper mapper, Options options) {
    this.original = original;
    this.options = options;
    this.bodies = new JacksonBodies(mapper, options);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return Holders.holds(type)
        && original.canRead(type.toClass(), mediaType)
        && !SpringMappers.hasOwnMappers(original, type.toClass());
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    Class<?> view =
        message instanceof ArgumentBody body ? ArgumentBody.viewOf(body.parameter()) : null;
    try {
      return bodies.read(type, view, Bodies.bytes(message, options), Bodies.charset(message));
    } catch (UnreadableException e) {
      if (e.isBadDefinition()) {
        throw new HttpMessageConversionException("Type definition error: " + type, e.getCause());
      }
      throw new HttpMessageNotReadableException(
          String.valueOf(e.getMessage()), e.getCause(), message);
    }
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return List.of();
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public void write(
      Object value,
      ResolvableType type,
      @Nullable MediaType contentType,
      HttpOutputMessage message,
      @Nullable Map<String, Object> hints) {
    throw new UnsupportedOperationException("This converter only reads");
  }
}
