package dev.assay.springboot;

import dev.assay.Input;
import dev.assay.Options;
import dev.assay.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.SmartHttpMessageConverter;

/**
 * Lets an HTTP client write and read encodable types as JSON, secrets included. Spring Boot's
 * {@code RestClient.Builder} has it already; put it first in a client that you build yourself.
 *
 * <p>An answer with issues throws an {@link InvalidResponseException}, unless it is asked for as a
 * {@code Result<T>}.
 */
public final class AssayClientConverter implements SmartHttpMessageConverter<Object> {
  private final EncodingConverter writer = EncodingConverter.forClients();
  private final Options options;

  /** Parses with the default options. */
  public AssayClientConverter() {
    this(Options.defaults());
  }

  /** Parses with these options. */
  public AssayClientConverter(Options options) {
    this.options = Objects.requireNonNull(options);
  }

  private static ResolvableType valueType(ResolvableType type) {
    return type.toClass() == Result.class ? type.getGeneric(0) : type;
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return writer.getSupportedMediaTypes();
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return EncodingConverter.isJson(mediaType) && Encodables.forType(valueType(type)).isPresent();
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    // One byte past the limit is enough for the parser to report it.
    int most = Bodies.limit(options);
    byte[] bytes = Bodies.readAtMost(most + 1, message);
    Charset charset = Bodies.charset(message);
    Input input =
        charset == null || charset.equals(StandardCharsets.UTF_8) || bytes.length > most
            ? Input.json(bytes)
            : Input.json(new String(bytes, charset));
    Result<Object> result = Parseables.parser(valueType(type)).parse(input, options);
    if (type.toClass() == Result.class) {
      return result.isOk() ? result : Result.err(UncaughtIssues.markAsResponse(result.issues()));
    }
    if (!result.isOk()) {
      throw new InvalidResponseException(result.issues());
    }
    return result.orElseThrow();
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return writer.canWrite(type, valueClass, mediaType);
  }

  @Override
  public void write(
      Object value,
      ResolvableType type,
      @Nullable MediaType contentType,
      HttpOutputMessage message,
      @Nullable Map<String, Object> hints)
      throws IOException {
    writer.write(value, type, contentType, message, hints);
  }
}
