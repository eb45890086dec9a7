package dev.assay.springboot;

import dev.assay.Encoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** Writes JSON bodies with the generated encoder. It reads nothing. */
final class EncodingConverter implements SmartHttpMessageConverter<Object> {
  private static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private final boolean withSecrets;

  /**
   * False where Spring passes the value's own class as its type, which hides that it is of a union.
   */
  private final boolean typesAreDeclared;

  /** The converters after this one, for a body that some advice has replaced. */
  private final List<HttpMessageConverter<?>> others;

  private EncodingConverter(
      boolean withSecrets, boolean typesAreDeclared, List<HttpMessageConverter<?>> others) {
    this.withSecrets = withSecrets;
    this.typesAreDeclared = typesAreDeclared;
    this.others = List.copyOf(others);
  }

  static EncodingConverter forControllers(List<HttpMessageConverter<?>> others) {
    return new EncodingConverter(false, true, others);
  }

  static EncodingConverter forClients() {
    return new EncodingConverter(true, false, List.of());
  }

  /** Returns the converter for functional endpoints. */
  EncodingConverter withoutDeclaredTypes() {
    return new EncodingConverter(withSecrets, false, others);
  }

  static boolean isJson(@Nullable MediaType type) {
    return type == null || JSON.stream().anyMatch(json -> json.isCompatibleWith(type));
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return JSON;
  }

  /**
   * Any class will do here, because Spring has asked {@link #canWrite} with the full type first.
   */
  @Override
  public List<MediaType> getSupportedMediaTypes(Class<?> type) {
    return JSON;
  }

  @Override
  public boolean canWrite(ResolvableType type, Class<?> valueClass, @Nullable MediaType mediaType) {
    return isJson(mediaType) && Encodables.of(type, valueClass).isPresent();
  }

  @Override
  public void write(
      Object value,
      ResolvableType type,
      @Nullable MediaType contentType,
      HttpOutputMessage message,
      @Nullable Map<String, Object> hints)
      throws IOException {
    Encoder<Object> encoder =
        Encodables.of(
                typesAreDeclared || type.getType() != value.getClass() ? type : ResolvableType.NONE,
                value.getClass())
            .orElse(null);
    if (encoder == null) {
      writeByAnother(value, contentType, message);
      return;
    }
    byte[] json;
    try {
      json = (withSecrets ? encoder : encoder.withoutSecrets()).toJsonBytes(value);
    } catch (IllegalArgumentException e) {
      throw new HttpMessageNotWritableException(String.valueOf(e.getMessage()), e);
    }
    if (message.getHeaders().getContentType() == null) {
      boolean concrete = contentType != null && contentType.isConcrete();
      message.getHeaders().setContentType(concrete ? contentType : MediaType.APPLICATION_JSON);
    }
    byte[] body = inCharset(json, Bodies.charset(message));
    message.getHeaders().setContentLength(body.length);
    message.getBody().write(body);
    message.getBody().flush();
  }

  /** What another character set lacks is escaped, since outside strings JSON is all ASCII. */
  private static byte[] inCharset(byte[] json, @Nullable Charset charset) {
    if (charset == null || charset.equals(StandardCharsets.UTF_8)) {
      return json;
    }
    StringBuilder ascii = new StringBuilder();
    new String(json, StandardCharsets.UTF_8)
        .chars()
        .forEach(c -> ascii.append(c < 0x80 ? (Object) (char) c : "\\u%04x".formatted(c)));
    return ascii.toString().getBytes(charset);
  }

  @SuppressWarnings("unchecked") // The converter has said that it takes the class.
  private void writeByAnother(
      Object value, @Nullable MediaType contentType, HttpOutputMessage message) throws IOException {
    for (HttpMessageConverter<?> other : others) {
      if (other.canWrite(value.getClass(), contentType)) {
        ((HttpMessageConverter<Object>) other).write(value, contentType, message);
        return;
      }
    }
    throw new HttpMessageNotWritableException("No converter for " + value.getClass());
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return false;
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints) {
    throw new UnsupportedOperationException("This converter only writes");
  }
}
