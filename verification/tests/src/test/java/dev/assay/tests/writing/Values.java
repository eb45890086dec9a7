package dev.assay.tests.writing;

import dev.assay.Patch;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds random records by reflection, so that no encoder or parser has a hand in them. */
final class Values {
  private final Random random;
  private final HardScalars scalars;
  private int depth;

  Values(long seed) {
    random = new Random(seed);
    scalars = new HardScalars(random);
  }

  <T> T next(Class<T> type) {
    return type.cast(of(type, List.of()));
  }

  /** {@code variables} gives the values of the enclosing record's type variables. */
  private Object of(AnnotatedType type, List<Supplier<Object>> variables) {
    if (type.isAnnotationPresent(Nullable.class) && random.nextInt(4) == 0) {
      return null;
    }
    if (type instanceof AnnotatedParameterizedType generic) {
      return of(
          (Class<?>) ((ParameterizedType) type.getType()).getRawType(),
          Stream.of(generic.getAnnotatedActualTypeArguments())
              .<Supplier<Object>>map(argument -> () -> of(argument, variables))
              .toList());
    }
    Type plain = type.getType();
    return plain instanceof TypeVariable<?>
        ? variables.get(0).get()
        : of((Class<?>) plain, List.of());
  }

  private Object of(Class<?> type, List<Supplier<Object>> arguments) {
    boolean present = random.nextInt(4) > 0;
    if (type.isRecord()) {
      return record(type, arguments);
    } else if (type.isEnum()) {
      return scalars.pick(type.getEnumConstants());
    } else if (type.isInterface() && type.isSealed() && !type.getName().startsWith("java.")) {
      return of(scalars.pick(type.getPermittedSubclasses()), arguments);
    } else if (type == Optional.class) {
      return present ? Optional.of(arguments.get(0).get()) : Optional.empty();
    } else if (type == Patch.class) {
      return present ? Patch.of(arguments.get(0).get()) : Patch.absent();
    } else if (type == OptionalInt.class) {
      return present ? OptionalInt.of(next(Integer.class)) : OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return present ? OptionalLong.of(next(Long.class)) : OptionalLong.empty();
    } else if (type == OptionalDouble.class) {
      return present ? OptionalDouble.of(next(Double.class)) : OptionalDouble.empty();
    } else if (Collection.class.isAssignableFrom(type)) {
      List<Object> items = some(arguments.get(0));
      return type == List.class || type == Collection.class ? items : set(type, items);
    } else if (Map.class.isAssignableFrom(type)) {
      Map<Object, Object> map = map(type);
      some(arguments.get(0)).forEach(key -> map.put(key, arguments.get(1).get()));
      return map;
    } else if (type.isArray() && type != byte[].class) {
      List<Object> items = some(() -> of(type.getComponentType(), List.of()));
      Object array = Array.newInstance(type.getComponentType(), items.size());
      IntStream.range(0, items.size()).forEach(i -> Array.set(array, i, items.get(i)));
      return array;
    }
    return scalars.next(MethodType.methodType(type).wrap().returnType());
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  private static Set<Object> set(Class<?> type, List<Object> items) {
    Set set =
        type == EnumSet.class
            ? EnumSet.noneOf(Model.Day.class)
            : type == SortedSet.class ? new TreeSet<>() : new LinkedHashSet<>();
    set.addAll(items);
    return set;
  }

  @SuppressWarnings({"rawtypes", "unchecked"})
  private static Map<Object, Object> map(Class<?> type) {
    return type == EnumMap.class
        ? new EnumMap(Model.Day.class)
        : type == SortedMap.class ? new TreeMap<>() : new LinkedHashMap<>();
  }

  private List<Object> some(Supplier<Object> item) {
    List<Object> items = new ArrayList<>();
    depth++;
    for (int i = depth > 4 ? 0 : scalars.pick(0, 1, 1, 1, 2, 2, 3); i > 0; i--) {
      items.add(item.get());
    }
    depth--;
    return items;
  }

  private Object record(Class<?> type, List<Supplier<Object>> arguments) {
    RecordComponent[] components = type.getRecordComponents();
    try {
      return type.getDeclaredConstructor(
              Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              Stream.of(components).map(each -> of(each.getAnnotatedType(), arguments)).toArray());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns a value that is equal for equal records, even if they hold arrays or patterns. */
  static Object comparable(Object value) {
    if (value instanceof Pattern) {
      return value.toString();
    }
    if (value instanceof Record) {
      List<Object> parts = new ArrayList<>(List.of(value.getClass()));
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        try {
          parts.add(comparable(component.getAccessor().invoke(value)));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(e.getMessage(), e);
        }
      }
      return parts;
    }
    return value != null && value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> comparable(Array.get(value, i)))
            .toList()
        : value;
  }
}
