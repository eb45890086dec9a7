package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.Parser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.SmartHttpMessageConverter;

/** Reads JSON bodies with the generated parser. It writes nothing. */
final class JsonBodyConverter implements SmartHttpMessageConverter<Object> {
  private static final List<MediaType> JSON =
      List.of(MediaType.APPLICATION_JSON, new MediaType("application", "*+json"));

  private final Options options;

  JsonBodyConverter(Options options) {
    this.options = options;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return (mediaType == null || JSON.stream().anyMatch(json -> json.includes(mediaType)))
        && Parseables.isParsedWhole(type);
  }

  @Override
  public Object read(
      ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
      throws IOException {
    Parser<Object> parser = Parseables.parser(type);
    return Bodies.valueOf(parser.parse(Bodies.json(message, options), options));
  }

  @Override
  public List<MediaType> getSupportedMediaTypes() {
    return JSON;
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
