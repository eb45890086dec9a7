package dev.assay.springboot;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ConcurrentReferenceHashMap;
import org.springframework.util.ReflectionUtils;

/** Searches the classes that a type refers to, through fields, type arguments and subtypes. */
final class TypeGraph {
  private static final Map<Class<?>, Boolean> CONTAINS = new ConcurrentReferenceHashMap<>();
  private static final Map<Class<?>, Boolean> MAY_CONTAIN = new ConcurrentReferenceHashMap<>();

  /** Only the type arguments of these are followed, since their own fields lead into the server. */
  private static final List<String> FRAMEWORKS =
      List.of("org.springframework.", "jakarta.", "tools.jackson.", "com.fasterxml.");

  private TypeGraph() {}

  /** Whether the type is parseable, or declares a parseable type at any depth. */
  static boolean containsParseable(ResolvableType type) {
    return contains(type, Parseables::isParseable, CONTAINS);
  }

  /**
   * Whether it {@link #containsParseable} one, or has a part whose class is chosen only when it is
   * read.
   */
  static boolean mayContainParseable(ResolvableType type) {
    return contains(type, part -> Parseables.isParseable(part) || isPolymorphic(part), MAY_CONTAIN);
  }

  /** Returns the parseable classes that a type is, or declares at any depth. */
  static Set<Class<?>> parseablesIn(ResolvableType type) {
    Set<Class<?>> named = new HashSet<>();
    addClasses(type, named, new HashSet<>());
    Set<Class<?>> reached = new HashSet<>();
    named.forEach(start -> search(start, part -> false, reached));
    reached.removeIf(part -> !Parseables.isParseable(part));
    return reached;
  }

  /** Returns the fields that hold an object's data; none for the platform's classes. */
  static List<Field> fields(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    ReflectionUtils.doWithFields(
        type,
        fields::add,
        field ->
            !Modifier.isStatic(field.getModifiers())
                && !field.isSynthetic()
                && !isLibraryClass(field.getDeclaringClass()));
    return fields;
  }

  /** Whether the type is or contains a wanted class. The map is the cache for that predicate. */
  static boolean contains(
      ResolvableType type, Predicate<Class<?>> wanted, Map<Class<?>, Boolean> known) {
    Set<Class<?>> named = new HashSet<>();
    addClasses(type, named, new HashSet<>());
    return named.stream()
        .anyMatch(
            start -> known.computeIfAbsent(start, key -> search(key, wanted, new HashSet<>())));
  }

  private static boolean search(Class<?> type, Predicate<Class<?>> wanted, Set<Class<?>> seen) {
    return !isLibraryClass(type)
        && seen.add(type)
        && (wanted.test(type) || parts(type).stream().anyMatch(part -> search(part, wanted, seen)));
  }

  /** Returns the classes that a deserializer may need in order to build this one. */
  private static Set<Class<?>> parts(Class<?> type) {
    List<Type> declared = new ArrayList<>();
    fields(type).forEach(field -> declared.add(field.getGenericType()));
    List<Executable> receivers = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().startsWith("set") || method.getReturnType() == type) {
        receivers.add(method);
      }
    }
    receivers.forEach(receiver -> declared.addAll(List.of(receiver.getGenericParameterTypes())));
    if (type.getGenericSuperclass() != null) {
      declared.add(type.getGenericSuperclass());
    }
    if (type.isSealed()) {
      declared.addAll(List.of(type.getPermittedSubclasses()));
    }
    MergedAnnotation<?> subtypes = jackson(type, "JsonSubTypes");
    if (subtypes.isPresent()) {
      for (var subtype :
          subtypes
              .asAnnotationAttributes(MergedAnnotation.Adapt.ANNOTATION_TO_MAP)
              .getAnnotationArray("value")) {
        declared.add(subtype.getClass("value"));
      }
    }
    Set<Class<?>> parts = new HashSet<>();
    declared.forEach(part -> addClasses(ResolvableType.forType(part), parts, new HashSet<>()));
    return parts;
  }

  /**
   * Remembering the types that were seen ends a recursive bound such as {@code T extends
   * Comparable<T>}.
   */
  private static void addClasses(ResolvableType type, Set<Class<?>> classes, Set<Type> seen) {
    if (type.isArray()) {
      addClasses(type.getComponentType(), classes, seen);
    } else if (seen.add(type.getType())) {
      classes.add(type.toClass());
      for (ResolvableType argument : type.getGenerics()) {
        addClasses(argument, classes, seen);
      }
    }
  }

  private static boolean isPolymorphic(Class<?> type) {
    return Modifier.isAbstract(type.getModifiers())
        || jackson(type, "JsonTypeInfo").isPresent()
        || fields(type).stream().anyMatch(field -> jackson(field, "JsonTypeInfo").isPresent());
  }

  /** Finds an annotation by its name, because an application need not have Jackson. */
  private static MergedAnnotation<?> jackson(AnnotatedElement element, String name) {
    return MergedAnnotations.from(element).get("com.fasterxml.jackson.annotation." + name);
  }

  static boolean isLibraryClass(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null
        || loader.equals(ClassLoader.getPlatformClassLoader())
        || (FRAMEWORKS.stream().anyMatch(type.getName()::startsWith)
            && !Parseables.isParseable(type));
  }
}
