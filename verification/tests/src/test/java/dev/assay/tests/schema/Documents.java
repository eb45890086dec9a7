package dev.assay.tests.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/** Makes documents at random, and changes them in one place. */
final class Documents {
  private static final List<?> VALUES =
      (List<?>)
          Json.read(
              """
              [null, null, true, false, 0, 1, -1, 2.0, 0.5, 5.4, 127.4, 9.99, 100, 150, 127, 128,
               -129, 32768, 2147483647, 2147483648, -2147483649, 9223372036854775807,
               9223372036854775808, '', ' ', '\\u00a0', '-', ' - ', 'N/A', '1', ' 2 ', 'yes', 'a',
               'ab', 'x1', 'aß', '😀😀', 'RED', 'navy', 'Dark Blue', 'dog', 'hound', 'cat', 'AB1',
               [], [1], ['a', 'a', 'a'], [null], {}, {'ip': '10.0.0.0', 'prefix': 8}]""");

  private static final List<String> STEPS = List.of("1", "-1", "0.5", "-0.4", "0.000000001");

  private final Random random;
  private final List<String> keys = new ArrayList<>(List.of("other", "x", "7", " a ", "red"));
  private final List<Object> parts = new ArrayList<>();

  /** The samples' keys and values are used again in other places. */
  Documents(long seed, List<?> samples) {
    random = new Random(seed);
    samples.forEach(this::gather);
  }

  private void gather(Object value) {
    parts.add(value);
    if (value instanceof Map<?, ?> map) {
      map.keySet().forEach(key -> keys.add((String) key));
      map.values().forEach(this::gather);
    } else if (value instanceof List<?> list) {
      list.forEach(this::gather);
    }
  }

  <T> T pick(List<? extends T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Object generate() {
    if (random.nextInt(8) > 0) {
      return pick(random.nextInt(4) == 0 ? parts : VALUES);
    }
    Map<String, Object> object = new LinkedHashMap<>();
    for (int size = random.nextInt(4); size > 0; size--) {
      object.put(pick(keys), generate());
    }
    return random.nextBoolean() ? object : new ArrayList<>(object.values());
  }

  Object mutate(Object value) {
    if (value instanceof Map<?, ?> map && random.nextInt(12) > 0) {
      return mutateObject(new LinkedHashMap<>(map));
    }
    if (value instanceof List<?> list && random.nextInt(6) > 0) {
      return mutateArray(new ArrayList<>(list));
    }
    if (value instanceof String text && random.nextInt(3) > 0) {
      return mutateText(text);
    }
    if (value instanceof Number number && random.nextBoolean()) {
      BigDecimal decimal = new BigDecimal(number.toString());
      // The validator reads fractions as doubles.
      return decimal.abs().doubleValue() < 1e5 ? decimal.add(new BigDecimal(pick(STEPS))) : 0;
    }
    return generate();
  }

  private Object mutateObject(Map<Object, Object> object) {
    Object key = object.isEmpty() ? "" : pick(new ArrayList<>(object.keySet()));
    switch (random.nextInt(10)) {
      case 0 -> object.remove(key);
      case 1 -> object.put(pick(keys), generate());
      case 2 -> object.put(pick(keys), object.remove(key));
      case 3 -> object.put(pick(keys), object.get(key));
      default -> object.put(key, mutate(object.get(key)));
    }
    return object;
  }

  private Object mutateArray(List<Object> array) {
    int at = array.isEmpty() ? -1 : random.nextInt(array.size());
    switch (at < 0 ? 0 : random.nextInt(6)) {
      case 0 -> array.add(generate());
      case 1 -> array.add(array.get(at));
      case 2 -> array.remove(at);
      default -> array.set(at, mutate(array.get(at)));
    }
    return array;
  }

  private String mutateText(String text) {
    int at = text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
    String tail = text.substring(at);
    return switch (random.nextInt(6)) {
      case 0 -> " " + text + " ";
      case 1 -> text.toUpperCase(Locale.ROOT);
      case 2 -> text.toLowerCase(Locale.ROOT);
      case 3 -> text.substring(0, at) + tail.replaceFirst("^.", "");
      default -> text.substring(0, at) + pick(List.of("a", "Z", "0", "-", ".", " ", "é")) + tail;
    };
  }
}
