package dev.assay.springboot;

import dev.assay.Issue;
import dev.assay.Issues;
import dev.assay.Options;
import dev.assay.Result;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads parseable bodies in WebFlux. It parses only bytes that have arrived, so it never blocks: a
 * whole body for one value, and one item at a time for a {@code Flux}.
 */
final class FluxBodyReader implements HttpMessageReader<Object> {
  private final Supplier<FluxFormats> formats;
  private final Options options;

  FluxBodyReader(Supplier<FluxFormats> formats, Options options) {
    this.formats = formats;
    this.options = options;
  }

  @Override
  public List<MediaType> getReadableMediaTypes() {
    return List.of();
  }

  @Override
  public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
    // Spring asks about Object during registration, before the other readers exist.
    return type.toClass() != Object.class
        && formats.get().canRead(withoutResult(type), mediaType, type.toClass() == Result.class);
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return one(type, null, message);
  }

  @Override
  public Flux<Object> read(
      ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
    return many(type, null, message);
  }

  @Override
  public Mono<Object> readMono(
      ResolvableType actual,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    Argument argument = argumentOf(actual);
    HttpMessageReader<Object> spring =
        formats
            .get()
            .springReaderFor(argument, withoutResult(type), request.getHeaders().getContentType());
    return spring != null
        ? spring.readMono(actual, type, request, response, hints)
        : one(type, argument, request);
  }

  @Override
  public Flux<Object> read(
      ResolvableType actual,
      ResolvableType type,
      ServerHttpRequest request,
      ServerHttpResponse response,
      Map<String, Object> hints) {
    Argument argument = argumentOf(actual);
    HttpMessageReader<Object> spring =
        formats
            .get()
            .springReaderFor(argument, withoutResult(type), request.getHeaders().getContentType());
    return spring != null
        ? spring.read(actual, type, request, response, hints)
        : many(type, argument, request);
  }

  private Mono<Object> one(
      ResolvableType type, @Nullable Argument argument, ReactiveHttpInputMessage message) {
    Mono<Object> value =
        DataBufferUtils.join(message.getBody(), Bodies.limit(options))
            .onErrorMap(DataBufferLimitException.class, e -> Bodies.tooLarge(options))
            .map(FluxBodyReader::drain)
            .defaultIfEmpty(new byte[0])
            .flatMap(bytes -> Mono.justOrEmpty(parse(type, argument, bytes, message, null)));
    return value.onErrorMap(failure -> formats.get().exception(failure, argument, message));
  }

  private Flux<Object> many(
      ResolvableType type, @Nullable Argument argument, ReactiveHttpInputMessage message) {
    MediaType mediaType = message.getHeaders().getContentType();
    Charset charset = Bodies.charset(message);
    if (!FluxFormats.isJson(mediaType)
        || (charset != null && !charset.equals(StandardCharsets.UTF_8))) {
      return one(ResolvableType.forClassWithGenerics(List.class, type), null, message)
          .flatMapIterable(items -> (List<?>) items);
    }
    return Flux.defer(
            () -> {
              JsonItemSplitter splitter =
                  new JsonItemSplitter(FluxFormats.isLines(mediaType), options);
              return message
                  .getBody()
                  .map(FluxBodyReader::drain)
                  .concatMap(splitter::feed, 1)
                  .concatWith(Flux.defer(() -> Flux.fromIterable(splitter.finish())));
            })
        .index()
        .<Object>handle(
            (item, sink) ->
                Optional.ofNullable(
                        parse(type, argument, item.getT2(), message, item.getT1().intValue()))
                    .ifPresent(sink::next))
        .onErrorMap(failure -> formats.get().exception(failure, argument, message));
  }

  /** Parses a whole body, or the item at an index. */
  private @Nullable Object parse(
      ResolvableType type,
      @Nullable Argument argument,
      byte[] bytes,
      ReactiveHttpInputMessage message,
      @Nullable Integer index) {
    boolean asResult = type.toClass() == Result.class;
    List<Issue> issues = List.of(Argument.REQUIRED);
    try {
      if (bytes.length > 0) {
        Object value = formats.get().read(withoutResult(type), argument, bytes, message);
        return asResult && value != null ? Result.ok(value) : value;
      }
    } catch (InvalidRequestException e) {
      issues =
          index == null || asResult
              ? e.issues()
              : e.issues().stream().map(issue -> issue.at(index)).toList();
    }
    if (index == null
        && argument != null
        && (argument.isAbsentAndOptional(issues) || (bytes.length == 0 && argument.isEntity()))) {
      return asResult ? argument.accept(null) : null;
    }
    if (asResult) {
      return Result.err(Issues.of(issues).localized(Languages.best(message.getHeaders())));
    }
    throw new InvalidRequestException(issues);
  }

  private static byte[] drain(DataBuffer buffer) {
    byte[] bytes = new byte[buffer.readableByteCount()];
    buffer.read(bytes);
    DataBufferUtils.release(buffer);
    return bytes;
  }

  private static @Nullable Argument argumentOf(ResolvableType actual) {
    return actual.getSource() instanceof MethodParameter parameter ? Argument.of(parameter) : null;
  }

  private static ResolvableType withoutResult(ResolvableType type) {
    return type.toClass() == Result.class ? type.getGeneric(0) : type;
  }
}
