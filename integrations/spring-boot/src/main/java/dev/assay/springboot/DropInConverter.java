package dev.assay.springboot;

import dev.assay.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** Precedes one of Spring's Jackson converters, and parses bodies by that mapper's settings. */
final class DropInConverter extends ReadingConverter {
  /** Spring chooses a converter by type alone, so the resolver says here which argument is read. */
  static final ThreadLocal<@Nullable Argument> ARGUMENT = new ThreadLocal<>();

  private final HttpMessageConverter<?> original;
  private final DropInBodies bodies;
  private final Options options;

  DropInConverter(HttpMessageConverter<?> original, DropInBodies bodies, Options options) {
    this.original = original;
    this.bodies = bodies;
    this.options = options;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    Argument argument = ARGUMENT.get();
    return argument != null
        && bodies.appliesTo(argument)
        && original.canRead(type.toClass(), mediaType)
        && !SpringMappers.hasOwnMappers(original, type.toClass());
  }

  @Override
  @SuppressWarnings("NullAway") // As from Jackson's converter, a body that is null reads as null.
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    byte[] bytes = Bodies.bytes(message, options);
    return bodies.read(
        Objects.requireNonNull(ARGUMENT.get()),
        bytes,
        Bodies.charset(message),
        () -> readOriginal(type, new Buffered(bytes, message)),
        ServletLanguages.current());
  }

  private Object readOriginal(ResolvableType type, HttpInputMessage message) {
    try {
      return original instanceof GenericHttpMessageConverter<?> generic
          ? generic.read(Parseables.concrete(type), null, message)
          : ((SmartHttpMessageConverter<?>) original)
              .read(ResolvableType.forType(Parseables.concrete(type)), message, null);
    } catch (IOException e) {
      throw new HttpMessageNotReadableException(
          "I/O error while reading input message", e, message);
    }
  }

  private static final class Buffered implements HttpInputMessage {
    private final byte[] bytes;
    private final HttpInputMessage original;

    Buffered(byte[] bytes, HttpInputMessage original) {
      this.bytes = bytes;
      this.original = original;
    }

    @Override
    public InputStream getBody() {
      return new ByteArrayInputStream(bytes);
    }

    @Override
    public HttpHeaders getHeaders() {
      return original.getHeaders();
    }
  }
}
