package dev.assay.springboot;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;
import org.springframework.http.codec.multipart.MultipartHttpMessageWriter;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Decorates the server's codecs, from which controllers, functional endpoints and error handlers
 * all take their readers and writers. Jackson's encoders are replaced by copies that write
 * encodable types through their encoders.
 */
final class FluxCodecs implements ServerCodecConfigurer {
  private final ServerCodecConfigurer original;
  private final JacksonCodecCopies encoders;
  private final @Nullable DropIn dropIn;

  FluxCodecs(ServerCodecConfigurer original, JacksonCodecCopies encoders, @Nullable DropIn dropIn) {
    this.original = original;
    this.encoders = encoders;
    this.dropIn = dropIn;
  }

  @Override
  public List<HttpMessageReader<?>> getReaders() {
    List<HttpMessageReader<?>> readers = new ArrayList<>(original.getReaders());
    readers.replaceAll(this::adapt);
    return readers;
  }

  @Override
  public List<HttpMessageWriter<?>> getWriters() {
    return adapt(original.getWriters());
  }

  /** A subclass may read in its own way, so it stays as it is. */
  private HttpMessageReader<?> adapt(HttpMessageReader<?> reader) {
    if (dropIn == null || reader.getClass() != DecoderHttpMessageReader.class) {
      return reader;
    }
    Decoder<?> decoder = ((DecoderHttpMessageReader<?>) reader).getDecoder();
    Decoder<?> plain = dropIn.withoutAssayModule(decoder);
    return plain.equals(decoder) ? reader : new DecoderHttpMessageReader<>(plain);
  }

  private List<HttpMessageWriter<?>> adapt(List<HttpMessageWriter<?>> originals) {
    List<HttpMessageWriter<?>> writers = new ArrayList<>(originals);
    writers.replaceAll(this::adapt);
    return writers;
  }

  private HttpMessageWriter<?> adapt(HttpMessageWriter<?> writer) {
    if (writer instanceof EncoderHttpMessageWriter<?> encoding) {
      return withCopiedEncoder(writer, EncoderHttpMessageWriter.class, encoding.getEncoder());
    }
    if (writer instanceof ServerSentEventHttpMessageWriter events && events.getEncoder() != null) {
      return withCopiedEncoder(writer, ServerSentEventHttpMessageWriter.class, events.getEncoder());
    }
    if (writer instanceof MultipartHttpMessageWriter parts) {
      MultipartHttpMessageWriter copy =
          new MultipartHttpMessageWriter(
              SingletonSupplier.of(() -> adapt(parts.getPartWriters())), parts.getFormWriter());
      copy.setCharset(parts.getCharset());
      return copy;
    }
    return writer;
  }

  /** The writer is copied field by field, so that a subclass goes on writing in its own way. */
  private HttpMessageWriter<?> withCopiedEncoder(
      HttpMessageWriter<?> writer, Class<?> base, Encoder<?> encoder) {
    Encoder<?> replacement = encoders.of(encoder);
    if (replacement.equals(encoder)) {
      return writer;
    }
    HttpMessageWriter<?> copy = new SpringObjenesis().newInstance(writer.getClass());
    JacksonCodecCopies.copyFields(writer, copy);
    Field field = Objects.requireNonNull(ReflectionUtils.findField(base, "encoder"));
    field.setAccessible(true);
    ReflectionUtils.setField(field, copy, replacement);
    return copy;
  }

  @Override
  public ServerDefaultCodecs defaultCodecs() {
    return original.defaultCodecs();
  }

  @Override
  public CustomCodecs customCodecs() {
    return original.customCodecs();
  }

  @Override
  public void registerDefaults(boolean register) {
    original.registerDefaults(register);
  }

  @Override
  public ServerCodecConfigurer clone() {
    return new FluxCodecs(original.clone(), encoders, dropIn);
  }
}
