package dev.assay.testing;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes apart a record that the user gave, so that it can be written as input. */
final class Records {
  private Records() {}

  /** Returns the values by the components' names. One that cannot be read is the record itself. */
  static Map<String, @Nullable Object> components(Object record) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      try {
        values.put(
            component.getName(), accessor.trySetAccessible() ? accessor.invoke(record) : record);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("Cannot read " + accessor, e);
      }
    }
    return values;
  }
}
