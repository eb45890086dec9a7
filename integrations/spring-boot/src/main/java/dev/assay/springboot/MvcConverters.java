package dev.assay.springboot;

import dev.assay.Options;
import dev.assay.jackson.common.Mapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Adds Assay's converters to those of Spring MVC. */
record MvcConverters(WebStack stack, Options options) {
  static Optional<Mapper> jsonMapper(List<HttpMessageConverter<?>> converters) {
    return converters.stream()
        .filter(converter -> converter.canRead(Object.class, MediaType.APPLICATION_JSON))
        .findFirst()
        .map(SpringMappers::of);
  }

  static List<HttpMessageConverter<?>> withEncoders(
      List<HttpMessageConverter<?>> converters, JacksonCodecCopies copies) {
    List<HttpMessageConverter<?>> all = new ArrayList<>(converters);
    // Spring may have given the same list to controllers and to exception handlers.
    if (all.stream().noneMatch(EncodingConverter.class::isInstance)) {
      all.replaceAll(copies::of);
      all.add(0, EncodingConverter.forControllers(all));
    }
    return all;
  }

  List<HttpMessageConverter<?>> withParsers(List<HttpMessageConverter<?>> converters) {
    DropIn dropIn = stack.dropIn().orElse(null);
    List<HttpMessageConverter<?>> all = new ArrayList<>();
    all.add(new JsonBodyConverter(options, this::usesAssayRules));
    for (HttpMessageConverter<?> converter : converters) {
      Mapper mapper = SpringMappers.of(converter);
      if (mapper != null) {
        all.add(new JacksonBodyConverter(converter, mapper, options, this::usesAssayRules));
        if (dropIn != null && DropInBodies.reads(mapper)) {
          all.add(
              new DropInConverter(converter, new DropInBodies(dropIn, mapper, options), options));
        }
      }
      all.add(converter);
    }
    return all;
  }

  /** A functional endpoint has no argument to go by, so there the type decides. */
  boolean usesAssayRules(ResolvableType type) {
    DropIn dropIn = stack.dropIn().orElse(null);
    if (dropIn == null) {
      return true;
    }
    Argument current = DropInConverter.ARGUMENT.get();
    return current != null ? stack.usesAssayRules(current) : dropIn.hasOwnRules(type);
  }
}
