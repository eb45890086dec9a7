package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import dev.assay.jackson.common.WrapperReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.function.SingletonSupplier;

/** Reads the bodies of one of Jackson's formats that are parseable, or hold parseable values. */
final class JacksonBodies {
  private final Mapper mapper;
  private final Options options;
  private final Supplier<WrapperReader> wrappers;

  JacksonBodies(Mapper mapper, Options options) {
    this.mapper = mapper;
    this.options = options;
    this.wrappers = SingletonSupplier.of(() -> mapper.wrapperReader(options));
  }

  /**
   * Returns the value of a body.
   *
   * @throws InvalidRequestException if a parseable value has issues
   * @throws UnreadableException if Jackson refuses the class around those values
   */
  Object read(
      ResolvableType type, @Nullable Class<?> view, byte[] bytes, @Nullable Charset charset) {
    if (mapper.format().equals("YAML") && Parseables.hasParser(type)) {
      // Jackson's own parser would read an alias as text, and drop merged keys.
      return Bodies.valueOf(
          Parseables.parser(type).parse(mapper.document(Bodies.content(bytes, charset)), options));
    }
    return Bodies.valueOf(
            wrappers
                .get()
                .read(
                    Parseables.concrete(type),
                    view,
                    bytes,
                    charset == null ? StandardCharsets.UTF_8 : charset))
        .orElseThrow(() -> new InvalidRequestException(List.of(Argument.REQUIRED)));
  }
}
