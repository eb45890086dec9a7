package dev.assay.jackson;

import dev.assay.Parser;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Finds the parsers of Jackson's types. */
final class ParseableTypes {
  private ParseableTypes() {}

  static Parser<Object> parser(JavaType type) {
    return Parser.forType(reflect(type));
  }

  /** Returns a parser of maps with such keys, since Assay reads a key by rules of its own. */
  static Parser<Map<Object, Boolean>> keysParser(JavaType key) {
    return Parser.forType(new Generic(Map.class, List.of(reflect(key), Boolean.class)));
  }

  private static Type reflect(JavaType type) {
    if (type.isArrayType()) {
      Type item = reflect(type.getContentType());
      return item instanceof Class<?> ? type.getRawClass() : new GenericArray(item);
    }
    List<Type> arguments = new ArrayList<>();
    for (int i = 0; i < type.getRawClass().getTypeParameters().length; i++) {
      arguments.add(reflect(type.containedTypeOrUnknown(i)));
    }
    return arguments.isEmpty() ? type.getRawClass() : new Generic(type.getRawClass(), arguments);
  }

  private record Generic(Class<?> raw, List<Type> arguments) implements ParameterizedType {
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
