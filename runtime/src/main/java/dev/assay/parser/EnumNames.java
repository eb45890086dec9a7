package dev.assay.parser;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.convert.NameConverter;
import dev.assay.cursor.ConvertingScalar;
import dev.assay.spi.Scalar;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the names of an enum's constants at run time, for a look-up by its class. */
final class EnumNames {
  private EnumNames() {}

  static <T> Scalar<T> scalar(Class<T> type) {
    T[] constants = type.getEnumConstants();
    String[][] rows = new String[constants.length][];
    T fallback = null;
    for (int i = 0; i < rows.length; i++) {
      Field field = field(type, constants[i]);
      rows[i] = names(field);
      fallback = field.isAnnotationPresent(Fallback.class) ? constants[i] : fallback;
    }
    NameConverter<T> names = new NameConverter<>(Arrays.asList(constants), rows, false);
    return new ConvertingScalar<>(fallback == null ? names : names.withFallback(fallback));
  }

  private static Field field(Class<?> type, Object constant) {
    try {
      return type.getField(((Enum<?>) constant).name());
    } catch (NoSuchFieldException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns a constant's name and then its aliases, from Assay's annotations or from Jackson's. */
  private static String[] names(Field field) {
    List<String> names = new ArrayList<>(List.of(field.getName()));
    for (Annotation annotation : field.getAnnotations()) {
      Object value =
          annotation instanceof Name name
              ? name.value()
              : annotation instanceof Alias alias ? alias.value() : jacksonValue(annotation);
      if (value instanceof String[] aliases) {
        Collections.addAll(names, aliases);
      } else if (value instanceof String name && (annotation instanceof Name || !name.isEmpty())) {
        names.set(0, name);
      }
    }
    return names.toArray(new String[0]);
  }

  private static @Nullable Object jacksonValue(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    if (!type.getName().contains(".jackson.")
        || !List.of("JsonProperty", "JsonAlias").contains(type.getSimpleName())) {
      return null;
    }
    try {
      return type.getMethod("value").invoke(annotation);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
