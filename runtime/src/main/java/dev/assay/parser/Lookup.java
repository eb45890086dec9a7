package dev.assay.parser;

import dev.assay.Parser;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.annotations.Parseable;
import dev.assay.scalar.ScalarType;
import dev.assay.spi.BaseParser;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;

/** Finds the parser of a type at run time. */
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
    if (raw == Optional.class || raw == Result.class) {
      return new ContainerParser<>(raw, last, null);
    }
    Type[] types = generic.getActualTypeArguments();
    BaseParser<?> item = asItem(types[types.length - 1], last);
    if (List.of(List.class, Set.class, Collection.class).contains(raw)) {
      return new ContainerParser<>(raw, item, null);
    }
    if (raw == SortedSet.class || raw == EnumSet.class) {
      return sorted(new ContainerParser<>(Set.class, item, null), generic);
    }
    if (List.of(Map.class, SortedMap.class, EnumMap.class).contains(raw)) {
      BaseParser<?> map = new ContainerParser<>(Map.class, item, (BaseParser<?>) arguments.get(0));
      return raw == Map.class ? map : sorted(map, generic);
    }
    return ((BaseParser<?>) Registry.PARSERS.require(raw)).withArguments(arguments);
  }

  /** In a container, these two types take null as well. */
  private static BaseParser<?> asItem(Type type, BaseParser<?> parser) {
    return type == Object.class || type == RawJson.class
        ? new ScalarParser<>((Class<?>) type, true)
        : parser;
  }

  private static BaseParser<?> sorted(BaseParser<?> unsorted, ParameterizedType type) {
    if (!(type.getActualTypeArguments()[0] instanceof Class<?> ranked)
        || !Comparable.class.isAssignableFrom(ranked)) {
      throw new IllegalArgumentException(
          type + " has no parser; its items or keys must be Comparable");
    }
    boolean ofConstants = type.getRawType() == EnumSet.class || type.getRawType() == EnumMap.class;
    return new SortedParser<>(unsorted, ofConstants ? ranked : null);
  }

  private static BaseParser<?> parser(Class<?> type) {
    if (type.getTypeParameters().length > 0) {
      throw new IllegalArgumentException(
          type.getName()
              + " needs its type arguments; pass a parameterized Type, or call of(...) on its"
              + " generated parser");
    }
    if (Registry.PARSERS.find(type) instanceof BaseParser<?> parser) {
      return parser;
    }
    Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    if (ScalarType.of(boxed) != null
        || (type.isEnum() && !type.isAnnotationPresent(Parseable.class))) {
      return new ScalarParser<>(boxed);
    }
    if (type.isArray()) {
      return new ContainerParser<>(
          type, asItem(type.getComponentType(), parser(type.getComponentType())), null);
    }
    throw Registry.missing(type);
  }
}
