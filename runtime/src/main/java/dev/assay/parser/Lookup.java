package dev.assay.parser;

import dev.assay.Parser;
import dev.assay.Validator;
import dev.assay.annotations.Parseable;
import dev.assay.convert.BuiltIns;
import dev.assay.spi.BaseParser;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the parser or validator of a type at run time. */
public final class Lookup {
  private Lookup() {}

  public static BaseParser<?> parser(Type type) {
    if (type instanceof Class<?> plain) {
      return parser(plain);
    }
    if (type instanceof WildcardType wildcard && wildcard.getLowerBounds().length == 0) {
      return parser(wildcard.getUpperBounds()[0]);
    }
    if (type instanceof GenericArrayType array
        && array.getGenericComponentType() instanceof ParameterizedType item) {
      return new ContainerParser<>(((Class<?>) item.getRawType()).arrayType(), parser(item), null);
    }
    if (!(type instanceof ParameterizedType generic)) {
      throw new IllegalArgumentException(type + " has no parser; name a concrete type");
    }
    Class<?> raw = (Class<?>) generic.getRawType();
    List<Parser<?>> arguments = new ArrayList<>();
    for (Type argument : generic.getActualTypeArguments()) {
      arguments.add(parser(argument));
    }
    BaseParser<?> last = (BaseParser<?>) arguments.get(arguments.size() - 1);
    if (List.of(List.class, Set.class, Collection.class, Optional.class).contains(raw)) {
      return new ContainerParser<>(raw, last, null);
    }
    return raw == Map.class
        ? new ContainerParser<>(raw, last, (BaseParser<?>) arguments.get(0))
        : ((BaseParser<?>) generated(raw, Registry.PARSER)).withArguments(arguments);
  }

  private static BaseParser<?> parser(Class<?> type) {
    if (type.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          type.getName()
              + " needs its type arguments; pass a parameterized Type, or call of(...) on its"
              + " generated parser");
    }
    if (Registry.find(type, Registry.PARSER) instanceof BaseParser<?> parser) {
      return parser;
    }
    Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    if (BuiltIns.find(boxed) != null
        || (type.isEnum() && !type.isAnnotationPresent(Parseable.class))) {
      return new ScalarParser<>(boxed);
    }
    if (type.isArray()) {
      return new ContainerParser<>(type, parser(type.getComponentType()), null);
    }
    throw missing(type);
  }

  @SuppressWarnings("unchecked") // The look-up is by that class.
  public static <T> Validator<T> validator(Class<T> type) {
    Class<?> declared =
        type.getSuperclass() != null && type.getSuperclass().isEnum() ? type.getSuperclass() : type;
    return (Validator<T>) generated(declared, Registry.VALIDATOR);
  }

  private static Object generated(Class<?> type, int kind) {
    Object found = Registry.find(type, kind);
    if (found == null) {
      throw missing(type);
    }
    return found;
  }

  /** Whether the type, a type around it or a union that it belongs to has the annotation. */
  private static boolean isCovered(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getDeclaringClass()) {
      if (outer.isAnnotationPresent(Parseable.class) || isMember(outer)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isMember(Class<?> type) {
    for (Class<?> union : type.getInterfaces()) {
      if (union.isSealed() && (union.isAnnotationPresent(Parseable.class) || isMember(union))) {
        return true;
      }
    }
    return false;
  }

  private static IllegalArgumentException missing(Class<?> type) {
    boolean annotated =
        type.isAnnotationPresent(Parseable.class) || (type.isRecord() && isCovered(type));
    String advice;
    if (type.isLocalClass()) {
      advice = "it is declared inside a method, where no processor sees it. Move it out";
    } else if (annotated) {
      advice =
          "it is @Parseable, but Assay's annotation processor did not run. Put assay-processor on"
              + " the processor path (Maven: annotationProcessorPaths, Gradle:"
              + " annotationProcessor); from JDK 23, a processor on the class path is not run";
    } else {
      advice = "make it a record or a sealed interface of records, and annotate it with @Parseable";
    }
    return new IllegalArgumentException(type.getName() + " has no parser or validator: " + advice);
  }
}
