package dev.assay.springboot;

import dev.assay.jackson.common.Mapper;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;

/**
 * Copies Spring's Jackson converters and codecs, each with a changed copy of its mapper. The
 * originals are shared by the server, which hides secrets, and by clients, which send them.
 *
 * <p>A converter is copied field by field. Views, filters and other advice work only with Spring's
 * own converter classes, and those have settings that no getter shows.
 */
final class JacksonCodecCopies {
  private record Copy(Object original, Object converter, Field mapper) {}

  private final Function<Mapper, Object> change;

  /** A client may be built for each call, and a new mapper starts with empty caches. */
  private final Map<Object, Object> mappers = new ConcurrentReferenceHashMap<>();

  /** The copies that were made while other beans could still configure the originals. */
  private final List<Copy> early = new ArrayList<>();

  private boolean started;
  private @Nullable String failure;

  JacksonCodecCopies(Function<Mapper, Object> change) {
    this.change = change;
  }

  /** Returns a copy of a converter that is Jackson's or holds one, and any other as it is. */
  @SuppressWarnings("unchecked") // The copy has the same class.
  synchronized <T> T of(T original) {
    Class<?> type = original.getClass();
    Field parts = ReflectionUtils.findField(type, "partConverters");
    if (parts != null) {
      return (T) withCopiedParts(original, parts);
    }
    Field mapper = ReflectionUtils.findField(type, "defaultMapper");
    mapper = mapper != null ? mapper : ReflectionUtils.findField(type, "defaultObjectMapper");
    if (mapper == null || !mapper.getType().getName().contains(".jackson.")) {
      if (SpringMappers.of(original) != null) {
        fail(type, "this version of Spring keeps it in an unknown field");
      }
      return original;
    }
    Copy copy = new Copy(original, new SpringObjenesis().newInstance(type), mapper);
    update(copy);
    if (!started) {
      early.add(copy);
    }
    return (T) copy.converter;
  }

  /** The converter of multipart bodies has a list of its own, for the parts. */
  private Object withCopiedParts(Object original, Field parts) {
    parts.setAccessible(true);
    List<Object> converters =
        new ArrayList<>(
            (List<?>) Objects.requireNonNull(ReflectionUtils.getField(parts, original)));
    converters.replaceAll(this::of);
    Object copy = new SpringObjenesis().newInstance(original.getClass());
    copyFields(original, copy);
    ReflectionUtils.setField(parts, copy, converters);
    return copy;
  }

  /** Takes the settings that the originals have now that every bean is made. */
  synchronized void start() {
    if (!started) {
      started = true;
      mappers.clear();
      early.forEach(this::update);
      early.clear();
    }
  }

  /** Returns why some converter still writes encodable types in its own way, or null. */
  synchronized @Nullable String failure() {
    start();
    return failure;
  }

  static void copyFields(Object from, Object to) {
    ReflectionUtils.doWithFields(
        from.getClass(),
        field -> {
          field.setAccessible(true);
          field.set(to, field.get(from));
        },
        field -> !Modifier.isStatic(field.getModifiers()));
  }

  private void update(Copy copy) {
    copyFields(copy.original, copy.converter);
    copy.mapper.setAccessible(true);
    try {
      Object shared = Objects.requireNonNull(ReflectionUtils.getField(copy.mapper, copy.original));
      ReflectionUtils.setField(copy.mapper, copy.converter, changed(shared));
      // Spring HATEOAS, for one, registers further mappers by class and media type.
      for (String name : List.of("mapperRegistrations", "objectMapperRegistrations")) {
        Field registered = ReflectionUtils.findField(copy.original.getClass(), name);
        if (registered != null) {
          registered.setAccessible(true);
          if (ReflectionUtils.getField(registered, copy.original) instanceof Map<?, ?> byClass) {
            ReflectionUtils.setField(registered, copy.converter, changed(byClass));
          }
        }
      }
    } catch (RuntimeException e) {
      fail(copy.original.getClass(), e.getMessage());
    }
  }

  /** Returns the changed copy of a mapper, or of each mapper in nested maps. */
  private Object changed(Object shared) {
    if (!(shared instanceof Map<?, ?> map)) {
      return mappers.computeIfAbsent(shared, each -> change.apply(Mapper.of(each)));
    }
    Map<Object, Object> copies = new LinkedHashMap<>();
    map.forEach((key, value) -> copies.put(key, changed(value)));
    return copies;
  }

  private void fail(Class<?> converter, @Nullable String reason) {
    if (failure == null) {
      failure =
          "The mapper of "
              + converter.getName()
              + " cannot be copied ("
              + reason
              + "), so it writes encodable types inside other classes in its own way, with their"
              + " secrets";
      LogFactory.getLog(JacksonCodecCopies.class).warn(failure);
    }
  }
}
