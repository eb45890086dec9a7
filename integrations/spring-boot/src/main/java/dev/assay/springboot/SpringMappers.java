package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.JacksonCodecSupport;
import org.springframework.http.codec.json.Jackson2CodecSupport;
import org.springframework.http.converter.AbstractJacksonHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter;

/**
 * Finds the mapper in one of Spring's converters or decoders. Spring 6 has none for Jackson 3, and
 * an application may lack either Jackson, so each kind is named only in a class of its own.
 */
final class SpringMappers {
  private SpringMappers() {}

  /**
   * Returns the mapper, or null if the reader is not one of Spring's for Jackson. An application's
   * own subclass does not count, since it may read in its own way.
   */
  static @Nullable Mapper of(Object reader) {
    String name = reader.getClass().getName();
    if (!name.startsWith("org.springframework.") || !name.contains("Jackson")) {
      return null;
    }
    Object mapper = name.contains("Jackson2") ? Jackson2.mapper(reader) : Jackson3.mapper(reader);
    return mapper == null ? null : Mapper.of(mapper);
  }

  /** Returns whether the application has given a converter other mappers for one class. */
  static boolean hasOwnMappers(HttpMessageConverter<?> converter, Class<?> type) {
    return converter.getClass().getName().contains("Jackson2")
        ? Jackson2.hasOwnMappers(converter, type)
        : Jackson3.hasOwnMappers(converter, type);
  }

  private static final class Jackson3 {
    static @Nullable Object mapper(Object reader) {
      if (reader instanceof AbstractJacksonHttpMessageConverter<?> converter) {
        return converter.getMapper();
      }
      return reader instanceof JacksonCodecSupport<?> decoder ? decoder.getMapper() : null;
    }

    static boolean hasOwnMappers(Object converter, Class<?> type) {
      return !((AbstractJacksonHttpMessageConverter<?>) converter)
          .getMappersForType(type)
          .isEmpty();
    }
  }

  @SuppressWarnings("removal") // Spring 7 deprecates what Spring 6 reads JSON with.
  private static final class Jackson2 {
    static @Nullable Object mapper(Object reader) {
      if (reader instanceof AbstractJackson2HttpMessageConverter converter) {
        return converter.getObjectMapper();
      }
      return reader instanceof Jackson2CodecSupport decoder ? decoder.getObjectMapper() : null;
    }

    static boolean hasOwnMappers(Object converter, Class<?> type) {
      return !((AbstractJackson2HttpMessageConverter) converter)
          .getObjectMappersForType(type)
          .isEmpty();
    }
  }
}
