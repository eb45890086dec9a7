package dev.assay.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** Some objects, and what they had under each key. */
final class ObjectGroup {
  final Map<String, Observed> fields = new LinkedHashMap<>();
  long count;

  void add(Map<?, ?> object) {
    count++;
    object.forEach((key, value) -> field(String.valueOf(key)).add(value));
  }

  void absorb(ObjectGroup other) {
    count += other.count;
    other.fields.forEach((key, values) -> field(key).absorb(values));
  }

  Observed field(String key) {
    return fields.computeIfAbsent(key, unused -> new Observed());
  }

  boolean alwaysHas(Observed field) {
    return field.count == count && !field.nullable;
  }
}
