package dev.assay.tests.jakarta;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** Makes records from values that lie on and around the usual bounds. */
final class Instances {
  static final Clock CLOCK =
      Clock.fixed(Instant.parse("2024-06-15T12:00:00Z"), ZoneId.of("Europe/Paris"));

  private static final List<String> NUMBERS =
      List.of(
          "-100", "-2", "-1", "-0.1", "0", "0.00", "0.1", "0.10", "0.11", "1", "1.5", "1.50",
          "1.49", "10", "11", "99.9", "99.99", "99.991", "100", "1E+2", "101");

  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "\t\n",
          "\u00a0",
          "\u2003",
          "a",
          "ab",
          "abc",
          "abcd",
          "b",
          "AÉ\n",
          "😀",
          "😀😀",
          "a\n",
          " 1",
          "1,5",
          "+1",
          ".5",
          "a@example.org",
          "a@example.com",
          "a@host",
          "é@bücher.example",
          "\"a b\"@example.org",
          "a@[192.0.2.1]",
          "a..b@example.org",
          "a@",
          "@example.org",
          "a b@example.org",
          "a@example.org.",
          "a@-example.org");

  private final Random random;

  Instances(long seed) {
    random = new Random(seed);
  }

  <T> T record(Class<T> type) throws ReflectiveOperationException {
    List<Object> values = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      values.add(value(component.getGenericType()));
    }
    return type.cast(type.getDeclaredConstructors()[0].newInstance(values.toArray()));
  }

  private Object value(Type type) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType generic) {
      return container(generic);
    }
    Class<?> plain = (Class<?>) type;
    if (!plain.isPrimitive() && random.nextInt(8) == 0) {
      return null;
    }
    if (plain.isRecord()) {
      return record(plain);
    }
    if (TemporalAccessor.class.isAssignableFrom(plain)) {
      long seconds =
          pick(List.of(0, 0, 1, 3600, 86_400, 40_000_000)) * (random.nextBoolean() ? 1L : -1L);
      // Hibernate Validator takes the present in another offset for the past or the future.
      ZoneId zone = seconds == 0 || random.nextBoolean() ? CLOCK.getZone() : ZoneOffset.UTC;
      ZonedDateTime moment = CLOCK.instant().plusSeconds(seconds).atZone(zone);
      return plain.getMethod("from", TemporalAccessor.class).invoke(null, moment);
    }
    BigDecimal number = new BigDecimal(pick(NUMBERS));
    return switch (plain.getSimpleName()) {
      case "String" -> pick(random.nextInt(3) == 0 ? NUMBERS : TEXTS);
      case "boolean", "Boolean" -> random.nextBoolean();
      case "int", "Integer" -> number.intValue();
      case "Short" -> number.shortValue();
      case "Long" -> number.longValue();
      case "double", "Double" -> number.doubleValue();
      case "BigInteger" -> number.toBigInteger();
      case "int[]" -> new int[random.nextInt(4)];
      default -> number;
    };
  }

  private Object container(ParameterizedType type) throws ReflectiveOperationException {
    Type[] arguments = type.getActualTypeArguments();
    if (type.getRawType() == Optional.class) {
      return Optional.ofNullable(value(arguments[0]));
    }
    Map<String, Object> items = new LinkedHashMap<>();
    for (String key : List.of("a", "b", "c").subList(0, random.nextInt(4))) {
      items.put(key, value(arguments[arguments.length - 1]));
    }
    if (random.nextInt(8) == 0) {
      return null;
    }
    return type.getRawType() == Map.class ? items : new ArrayList<>(items.values());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
