package dev.assay.jackson.common;

import dev.assay.Options;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the mapper for a component that is handed over. */
final class ContextMappers {
  private static final @Nullable Class<?> JACKSON_3 = load("tools.jackson.databind.ObjectMapper");
  private static final @Nullable Class<?> JACKSON_2 =
      load("com.fasterxml.jackson.databind.ObjectMapper");

  /** Whether a record names classes of Jackson 2, which a mapper of Jackson 3 would not heed. */
  private static final ClassValue<Boolean> NAMES_JACKSON_2 =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> record) {
          return Stream.of(record.getDeclaredFields())
              .map(field -> field.toGenericString() + Arrays.toString(field.getAnnotations()))
              .anyMatch(declaration -> declaration.contains("com.fasterxml.jackson.databind."));
        }
      };

  private ContextMappers() {}

  /** Returns the mapper in the options' context, or else one with Jackson's defaults. */
  static Mapper find(Options options, RecordComponent component) {
    if (options.hasContext(Mapper.class)) {
      return options.context(Mapper.class);
    }
    boolean older = JACKSON_3 == null || NAMES_JACKSON_2.get(component.getDeclaringRecord());
    for (Class<?> type : Arrays.asList(older ? null : JACKSON_3, JACKSON_2)) {
      if (type != null && options.hasContext(type)) {
        return Mapper.of(options.context(type));
      }
    }
    return older ? Jackson2Mapper.Default.MAPPER : Jackson3Mapper.Default.MAPPER;
  }

  private static @Nullable Class<?> load(String name) {
    try {
      return Class.forName(name, false, ContextMappers.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
