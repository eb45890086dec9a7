package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.Parser;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;

/** Reads JSON bodies with the generated parser. */
final class JsonBodyConverter extends ReadingConverter {
  private final Options options;
  private final Predicate<ResolvableType> applies;

  JsonBodyConverter(Options options, Predicate<ResolvableType> applies) {
    this.applies = applies;
    this.options = options;
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    return (mediaType == null || Bodies.JSON.stream().anyMatch(json -> json.includes(mediaType)))
        && Parseables.hasParser(type)
        && applies.test(type);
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
    return Bodies.JSON;
  }
}
