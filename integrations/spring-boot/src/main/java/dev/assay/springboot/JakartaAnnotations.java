package dev.assay.springboot;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Finds Jakarta Validation's annotations by name, because an application need not have them. */
final class JakartaAnnotations {
  private static final String VALID = "jakarta.validation.Valid";

  private JakartaAnnotations() {}

  /**
   * Returns whether a parseable class in a type has a constraint on itself, a field or a method.
   */
  static boolean hasConstraints(ResolvableType type) {
    return TypeGraph.parseablesIn(type).stream().anyMatch(JakartaAnnotations::declaresConstraints);
  }

  private static boolean declaresConstraints(Class<?> type) {
    Stream<Annotation> onFields =
        Stream.of(type.getDeclaredFields()).flatMap(JakartaAnnotations::on);
    Stream<Annotation> onMethods =
        Stream.of(type.getMethods()).flatMap(method -> Stream.of(method.getAnnotations()));
    return Stream.of(Stream.of(type.getAnnotations()), onFields, onMethods)
        .flatMap(all -> all)
        .anyMatch(annotation -> isConstraint(annotation.annotationType()) || isValid(annotation));
  }

  static boolean hasValid(Field field) {
    return on(field).anyMatch(JakartaAnnotations::isValid);
  }

  /** Returns whether Spring validates an argument, or each of its items, in the default group. */
  static boolean isValidated(Argument argument) {
    MethodParameter parameter = argument.parameter();
    if (argument.isEntity()) {
      return false;
    }
    if (!Parseables.isParseable(argument.type().toClass())) {
      return Stream.concat(
              Stream.of(parameter.getParameterAnnotations()),
              within(parameter.getParameter().getAnnotatedType()))
          .anyMatch(JakartaAnnotations::isValid);
    }
    Object[] groups = groups(parameter);
    return groups != null
        && (groups.length == 0
            || Stream.of(groups)
                .anyMatch(group -> group.toString().endsWith("jakarta.validation.groups.Default")));
  }

  /** Returns the groups that a parameter asks to be validated in, or null if it does not ask. */
  static Object @Nullable [] groups(MethodParameter parameter) {
    return Stream.of(parameter.getParameterAnnotations())
        .map(ValidationAnnotationUtils::determineValidationHints)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static Stream<Annotation> on(Field field) {
    return Stream.concat(Stream.of(field.getAnnotations()), within(field.getAnnotatedType()));
  }

  private static Stream<Annotation> within(AnnotatedType type) {
    Stream<AnnotatedType> inner = Stream.empty();
    if (type instanceof AnnotatedParameterizedType generic) {
      inner = Stream.of(generic.getAnnotatedActualTypeArguments());
    } else if (type instanceof AnnotatedArrayType array) {
      inner = Stream.of(array.getAnnotatedGenericComponentType());
    }
    return Stream.concat(
        Stream.of(type.getAnnotations()), inner.flatMap(JakartaAnnotations::within));
  }

  private static boolean isValid(Annotation annotation) {
    return annotation.annotationType().getName().equals(VALID);
  }

  /** A repeated constraint stands in a container that is declared inside it. */
  private static boolean isConstraint(@Nullable Class<?> type) {
    return type != null
        && (Stream.of(type.getAnnotations())
                .anyMatch(
                    meta -> meta.annotationType().getName().equals("jakarta.validation.Constraint"))
            || isConstraint(type.getDeclaringClass()));
  }
}
