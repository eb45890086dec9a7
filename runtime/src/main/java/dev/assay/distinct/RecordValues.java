package dev.assay.distinct;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the fields that a record's implicit {@code equals} compares. */
final class RecordValues extends ClassValue<Optional<List<Field>>> {
  private static final RecordValues FIELDS = new RecordValues();

  private RecordValues() {}

  /** Returns null if the record has its own {@code equals}, or is closed to reflection. */
  static @Nullable List<?> of(Object record) {
    List<Field> fields = FIELDS.get(record.getClass()).orElse(null);
    if (fields == null) {
      return null;
    }
    List<@Nullable Object> values = new ArrayList<>(fields.size());
    try {
      for (Field field : fields) {
        values.add(field.get(record));
      }
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
    return values;
  }

  @Override
  protected Optional<List<Field>> computeValue(Class<?> type) {
    try {
      // The implicit method is final, which nobody has a reason to write in a record.
      if (!Modifier.isFinal(type.getMethod("equals", Object.class).getModifiers())) {
        return Optional.empty();
      }
    } catch (NoSuchMethodException hiddenInNativeImage) {
      return Optional.empty();
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        if (!field.trySetAccessible()) {
          return Optional.empty();
        }
        fields.add(field);
      }
    }
    return fields.isEmpty() ? Optional.empty() : Optional.of(fields);
  }
}
