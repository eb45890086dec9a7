package dev.assay.jackson.common;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Finds {@code @JsonView} in parseable types, whose parsers read every component in any view. */
public final class JsonViews {
  private JsonViews() {}

  /**
   * Returns whether a type, or a record at any depth in it, has components that belong to a view.
   */
  public static boolean areUsedIn(Type type) {
    return search(type, new HashSet<>());
  }

  private static boolean search(Type type, Set<Type> seen) {
    return seen.add(type)
        && ((type instanceof Class<?> plain && plain.isRecord() && declaresView(plain))
            || parts(type).anyMatch(part -> search(part, seen)));
  }

  private static Stream<? extends Type> parts(Type type) {
    if (type instanceof ParameterizedType generic) {
      return Stream.concat(
          Stream.of(generic.getRawType()), Stream.of(generic.getActualTypeArguments()));
    }
    if (type instanceof GenericArrayType array) {
      return Stream.of(array.getGenericComponentType());
    }
    if (type instanceof WildcardType wildcard) {
      return Stream.of(wildcard.getUpperBounds());
    }
    if (!(type instanceof Class<?> plain)) {
      return Stream.empty();
    }
    if (plain.isRecord()) {
      return Stream.of(plain.getRecordComponents()).map(RecordComponent::getGenericType);
    }
    return plain.isSealed()
        ? Stream.of(plain.getPermittedSubclasses())
        : Stream.ofNullable(plain.getComponentType());
  }

  /** Jackson also takes annotations from the interfaces of a record. */
  private static boolean declaresView(Class<?> type) {
    return Stream.<AnnotatedElement[]>of(
                new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .flatMap(element -> Stream.of(element.getAnnotations()))
            .anyMatch(
                annotation ->
                    annotation.annotationType().getName().endsWith(".jackson.annotation.JsonView"))
        || Stream.of(type.getInterfaces()).anyMatch(JsonViews::declaresView);
  }
}
