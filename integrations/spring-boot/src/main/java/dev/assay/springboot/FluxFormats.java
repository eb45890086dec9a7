package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.UnreadableException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.CodecException;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.HttpMessage;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.web.bind.support.WebExchangeBindException;

/**
 * Chooses how WebFlux reads the bytes of a body, by its media type and by {@code assay.drop-in}.
 */
final class FluxFormats {
  /** One of Spring's Jackson readers, with the ways to read by its mapper. */
  private record Format(
      DecoderHttpMessageReader<Object> spring,
      Mapper mapper,
      JacksonBodies bodies,
      @Nullable DropInBodies dropIn) {}

  private final List<HttpMessageReader<?>> springReaders;
  private final List<Format> formats = new ArrayList<>();
  private final Options options;
  private final @Nullable DropIn dropIn;

  @SuppressWarnings("unchecked") // Jackson's decoders read any object.
  FluxFormats(List<HttpMessageReader<?>> readers, Options options, @Nullable DropIn dropIn) {
    this.springReaders =
        readers.stream().filter(reader -> !(reader instanceof FluxBodyReader)).toList();
    this.dropIn = dropIn;
    for (HttpMessageReader<?> reader : springReaders) {
      Mapper mapper =
          reader instanceof DecoderHttpMessageReader<?> decoding
              ? SpringMappers.of(decoding.getDecoder())
              : null;
      if (mapper != null) {
        formats.add(
            new Format(
                (DecoderHttpMessageReader<Object>) reader,
                mapper,
                new JacksonBodies(mapper, options),
                dropIn == null ? null : new DropInBodies(dropIn, mapper, options)));
      }
    }
    this.options = json().map(mapper -> options.withContext(Mapper.class, mapper)).orElse(options);
  }

  static boolean isJson(@Nullable MediaType type) {
    return type == null
        || isLines(type)
        || Bodies.JSON.stream().anyMatch(json -> json.includes(type));
  }

  static boolean isLines(@Nullable MediaType type) {
    return type != null && Set.of("x-ndjson", "jsonl").contains(type.getSubtype());
  }

  Optional<Mapper> json() {
    return formats.stream()
        .map(Format::mapper)
        .filter(mapper -> mapper.format().equals("JSON"))
        .findFirst();
  }

  boolean canRead(ResolvableType type, @Nullable MediaType mediaType, boolean asResult) {
    boolean whole = asResult || Parseables.hasParser(type);
    return (whole && isJson(mediaType))
        || (TypeGraph.containsParseable(type) && format(type, mediaType) != null);
  }

  /** Returns Spring's reader if drop-in leaves the argument to it, or else null. */
  @SuppressWarnings("unchecked") // It reads the type that it was asked about.
  @Nullable HttpMessageReader<Object> springReaderFor(
      @Nullable Argument argument, ResolvableType type, @Nullable MediaType mediaType) {
    boolean left =
        dropIn != null
            && (argument == null
                ? !dropIn.hasOwnRules(type)
                : dropIn.plan(argument).mode() == DropIn.Mode.SPRING);
    return (HttpMessageReader<Object>)
        springReaders.stream()
            .filter(reader -> left && reader.canRead(type, mediaType))
            .findFirst()
            .orElse(null);
  }

  @Nullable Object read(
      ResolvableType type, @Nullable Argument argument, byte[] bytes, HttpMessage message) {
    MediaType mediaType = message.getHeaders().getContentType();
    Charset charset = Bodies.charset(message);
    Format format = format(type, isJson(mediaType) ? MediaType.APPLICATION_JSON : mediaType);
    if (format != null
        && format.dropIn() != null
        && argument != null
        && format.dropIn().appliesTo(argument)) {
      Decoder<Object> decoder = format.spring().getDecoder();
      return format
          .dropIn()
          .read(
              argument,
              bytes,
              charset,
              () ->
                  decoder.decode(
                      DefaultDataBufferFactory.sharedInstance.wrap(bytes),
                      ResolvableType.forType(Parseables.concrete(type)),
                      mediaType,
                      Map.of()),
              Languages.best(message.getHeaders()));
    }
    if (format == null
        || (isJson(mediaType)
            && (Parseables.hasParser(type) || !TypeGraph.containsParseable(type)))) {
      return Bodies.valueOf(Parseables.parser(type).parse(Bodies.json(bytes, charset), options));
    }
    Object value =
        format
            .bodies()
            .read(
                type,
                argument == null ? null : ArgumentBody.viewOf(argument.parameter()),
                bytes,
                charset);
    // Even where Jackson called the parsers, a custom deserializer may have built a record.
    List<Issue> issues = ObjectValidator.validateBody(value, options);
    if (!issues.isEmpty()) {
      throw new InvalidRequestException(issues);
    }
    return value;
  }

  /** Returns the exception that the application's handlers should get. */
  Throwable exception(Throwable failure, @Nullable Argument argument, HttpMessage message) {
    Locale locale = Languages.best(message.getHeaders());
    if (failure instanceof UnreadableException e) {
      return e.isBadDefinition()
          ? new CodecException("Type definition error", e.getCause())
          : new DecodingException(e.getMessage(), e.getCause());
    }
    if (failure instanceof BindingFailedException e && argument != null) {
      return new WebExchangeBindException(argument.parameter(), e.errors());
    }
    if (!(failure instanceof InvalidRequestException e)) {
      return failure;
    }
    if (dropIn == null || argument == null || DropIn.hitLimit(e.issues())) {
      return new InvalidRequestException(e.issues(), locale);
    }
    return DropIn.isUnreadable(e.issues())
        ? new DecodingException(e.issues().pretty(), e.getCause())
        : new WebExchangeBindException(
            argument.parameter(), dropIn.errors(argument, null, e.issues(), locale));
  }

  private @Nullable Format format(ResolvableType type, @Nullable MediaType mediaType) {
    return formats.stream()
        .filter(format -> format.spring().canRead(type, mediaType))
        .findFirst()
        .orElse(null);
  }
}
