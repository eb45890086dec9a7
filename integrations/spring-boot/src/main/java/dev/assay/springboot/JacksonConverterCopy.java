package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/**
 * One of Spring's Jackson converters, with a copy of its mapper that writes encodable types by
 * their encoders. The original is shared with HTTP clients, which must still send secrets.
 *
 * <p>It is copied field by field. Views, filters and other advice work only with Spring's own
 * converter classes, and those have settings that no getter shows.
 */
record JacksonConverterCopy(
    HttpMessageConverter<?> original, HttpMessageConverter<?> converter, Field mapper) {
  /** Returns null for any other converter. */
  static @Nullable JacksonConverterCopy of(HttpMessageConverter<?> original) {
    Class<?> type = original.getClass();
    Field mapper = ReflectionUtils.findField(type, "defaultMapper");
    mapper = mapper != null ? mapper : ReflectionUtils.findField(type, "defaultObjectMapper");
    if (mapper == null || !mapper.getType().getName().contains(".jackson.")) {
      return null;
    }
    JacksonConverterCopy copy =
        new JacksonConverterCopy(
            original, (HttpMessageConverter<?>) new SpringObjenesis().newInstance(type), mapper);
    copy.copyFields();
    return copy;
  }

  private void copyFields() {
    ReflectionUtils.doWithFields(
        original.getClass(),
        field -> {
          field.setAccessible(true);
          field.set(converter, field.get(original));
        },
        field -> !Modifier.isStatic(field.getModifiers()));
  }

  /** Takes the original's settings as they are now, and copies its mapper. */
  void addEncoders() {
    copyFields();
    mapper.setAccessible(true);
    try {
      Object shared = Objects.requireNonNull(ReflectionUtils.getField(mapper, original));
      ReflectionUtils.setField(mapper, converter, Mapper.of(shared).forResponses());
    } catch (RuntimeException e) {
      LogFactory.getLog(JacksonConverterCopy.class)
          .warn(
              "The mapper of "
                  + original.getClass().getName()
                  + " cannot be copied, so it writes encodable types inside other classes in its"
                  + " own way, with their secrets: "
                  + e.getMessage());
    }
  }
}
