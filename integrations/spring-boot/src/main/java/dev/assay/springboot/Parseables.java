package dev.assay.springboot;

import dev.assay.Parser;
import dev.assay.annotations.Parseable;
import dev.assay.annotations.Shape;
import dev.assay.spi.Adopted;
import dev.assay.spi.Introspection;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.core.ResolvableType;
import org.springframework.util.ConcurrentReferenceHashMap;

/** Tells which types Assay reads, and finds their parsers. */
final class Parseables {
  private static final Set<Class<?>> CONTAINERS =
      Set.of(List.class, Set.class, Collection.class, Optional.class, Map.class);

  private static final Map<Type, Parser<Object>> PARSERS = new ConcurrentReferenceHashMap<>();

  private Parseables() {}

  /** Whether the class has a generated parser, or should have one. */
  static boolean isParseable(Class<?> type) {
    return Introspection.isParseable(type);
  }

  /** Whether the type is parseable, or one of Assay's containers of such a type. */
  static boolean hasParser(ResolvableType type) {
    if (type.isArray()) {
      return hasParser(type.getComponentType());
    }
    if (!CONTAINERS.contains(type.toClass())) {
      return isParseable(type.toClass());
    }
    ResolvableType[] arguments = type.getGenerics();
    return hasParser(arguments[arguments.length - 1]);
  }

  /** Whether the class is read from a single value, as a branded value or an enum is. */
  static boolean isSingleValue(Class<?> type) {
    Parseable settings = type.getAnnotation(Parseable.class);
    if (type.isSealed() && !type.isEnum()) {
      return isParseable(type)
          && Arrays.stream(type.getPermittedSubclasses()).allMatch(Parseables::isSingleValue);
    }
    return type.isEnum() ? isParseable(type) : settings != null && settings.shape() == Shape.VALUE;
  }

  /** Whether the class is parseable, and other libraries' annotations alone say how it is read. */
  static boolean isAdopted(Class<?> type) {
    return isParseable(type) && parser(ResolvableType.forClass(type)) instanceof Adopted;
  }

  /** Returns the parser, or throws an exception that says why there is none. */
  static Parser<Object> parser(ResolvableType type) {
    return PARSERS.computeIfAbsent(concrete(type), Parser::forType);
  }

  /** Returns the type with the variables of a generic controller filled in. */
  static Type concrete(ResolvableType type) {
    if (type.isArray()) {
      Type item = concrete(type.getComponentType());
      return item instanceof Class<?> plain ? plain.arrayType() : new ArrayOf(item);
    }
    if (!type.hasGenerics()) {
      return type.toClass();
    }
    ResolvableType[] arguments =
        Arrays.stream(type.getGenerics())
            .map(argument -> ResolvableType.forType(concrete(argument)))
            .toArray(ResolvableType[]::new);
    return ResolvableType.forClassWithGenerics(type.toClass(), arguments).getType();
  }

  private record ArrayOf(Type item) implements GenericArrayType {
    @Override
    public Type getGenericComponentType() {
      return item;
    }
  }
}
