package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.UnreadableException;
import java.io.IOException;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** Precedes one of Spring's Jackson converters, and reads bodies that contain a parseable type. */
final class JacksonBodyConverter extends ReadingConverter {
  private final HttpMessageConverter<?> original;
  private final Options options;
  private final Predicate<ResolvableType> applies;
  private final JacksonBodies bodies;

  JacksonBodyConverter(
      HttpMessageConverter<?> original,
      Mapper mapper,
      Options options,
      Predicate<ResolvableType> applies) {
    this.applies = applies;
    this.original = original;
    this.options = options;
    this.bodies = new JacksonBodies(mapper, options);
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return TypeGraph.containsParseable(type)
        && applies.test(type)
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
}
