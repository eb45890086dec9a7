package dev.assay.jackson.common;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the reflected type that {@code Parser.forType} takes from one of Jackson's types. */
final class GenericTypes {
  private GenericTypes() {}

  /**
   * Returns the type of a class with its type arguments.
   *
   * @param rawClass gives the class of one of Jackson's types
   * @param contained gives a type argument by its index, or the element of an array
   */
  static <T> Type of(T type, Function<T, Class<?>> rawClass, BiFunction<T, Integer, T> contained) {
    Class<?> raw = rawClass.apply(type);
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < (raw.isArray() ? 1 : raw.getTypeParameters().length); i++) {
      arguments.add(of(contained.apply(type, i), rawClass, contained));
    }
    if (raw.isArray()) {
      return arguments.get(0) instanceof Class<?> ? raw : new GenericArray(arguments.get(0));
    }
    return arguments.isEmpty() ? raw : new Generic(raw, arguments);
  }

  record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(new Type[0]);
    }

    @Override
    public Type getRawType() {
      return raw;
    }

    @Override
    public @Nullable Type getOwnerType() {
      return raw.getDeclaringClass();
    }
  }

  private record GenericArray(Type item) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return item;
    }
  }
}
