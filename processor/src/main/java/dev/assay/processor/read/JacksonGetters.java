package dev.assay.processor.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds Jackson's annotations for a component on the methods that Jackson takes for the same
 * property: {@code name()}, {@code getName()} and {@code isName()}, in the record or an interface.
 * Where Jackson 2 and 3 differ, a component is protected from input if either protects it.
 */
final class JacksonGetters {
  /** A method with its own annotations, and those of the methods that it overrides. */
  private record Getter(ExecutableElement method, AnnotationSet annotations) {}

  private final TypeElement record;

  /** By the method's name. */
  private final Map<String, Getter> getters = new LinkedHashMap<>();

  JacksonGetters(TypeElement record) {
    this.record = record;
    for (TypeElement type : Mirrors.withInterfaces(record)) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        // The annotations of the record's own accessors are among those of its components.
        boolean own = type.equals(record) && ComponentAnnotations.isAccessor(record, method);
        if (!own && isInstanceGetter(method)) {
          getters.merge(
              method.getSimpleName().toString(),
              new Getter(
                  method, AnnotationSet.on(method).only(JacksonAnnotations::describesProperty)),
              (near, far) ->
                  new Getter(near.method(), inherit(near.annotations(), far.annotations())));
        }
      }
    }
  }

  /** Returns whether Jackson takes a method for the getter of one of the record's components. */
  static boolean isForComponent(TypeElement record, ExecutableElement method) {
    return isInstanceGetter(method)
        && record.getRecordComponents().stream()
            .anyMatch(component -> isFor(component.getSimpleName().toString(), method));
  }

  static boolean isGetterOf(String component, ExecutableElement method) {
    return isInstanceGetter(method) && isFor(component, method);
  }

  /** Returns a component's own annotations, and those that it gets from its getters. */
  AnnotationSet annotationsOf(String component, AnnotationSet own) {
    Getter accessor = getters.get(component);
    AnnotationSet all = accessor == null ? own : inherit(own, accessor.annotations());
    // With @JsonProperty on the component, @JsonIgnore on a getter only keeps it out of the output.
    boolean explicit = all.named("JsonProperty").isPresent();
    for (Getter getter : getters.values()) {
      if (!getter.equals(accessor) && isFor(component, getter.method())) {
        all =
            all.plus(
                getter
                    .annotations()
                    .only(
                        annotation ->
                            !(explicit && JacksonAnnotations.is(annotation, "JsonIgnore"))));
      }
    }
    return all;
  }

  /** Returns the read-only keys of the getters that belong to no component. */
  List<String> readOnlyKeys() {
    return others()
        .filter(getter -> JacksonAnnotations.isReadOnly(getter.annotations()))
        .flatMap(getter -> JacksonAnnotations.name(getter.annotations()).stream())
        .toList();
  }

  /**
   * Returns the keys of ignored getters that belong to no component. Jackson drops them silently.
   */
  List<String> droppedKeys(UnaryOperator<String> naming) {
    return others()
        .filter(getter -> JacksonAnnotations.isIgnored(getter.annotations()))
        .flatMap(
            getter ->
                JacksonAnnotations.name(getter.annotations())
                    .or(() -> propertyOf(getter).map(naming))
                    .stream())
        .toList();
  }

  private Stream<Getter> others() {
    return getters.values().stream()
        .filter(
            getter ->
                !getter.annotations().list().isEmpty() && !isForComponent(record, getter.method()));
  }

  private static Optional<String> propertyOf(Getter getter) {
    return beanName(getter.method())
        .or(
            () ->
                getter
                    .annotations()
                    .named("JsonProperty")
                    .map(unused -> getter.method().getSimpleName().toString()));
  }

  private static AnnotationSet inherit(AnnotationSet near, AnnotationSet far) {
    return near.plus(far.only(annotation -> near.named(annotation.simpleName()).isEmpty()));
  }

  private static boolean isInstanceGetter(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && method.getParameters().isEmpty()
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  private static boolean isFor(String component, ExecutableElement method) {
    return method.getSimpleName().contentEquals(component)
        || beanName(method)
            .filter(bean -> bean.equals(component) || bean.equals(KeyNames.capitalised(component)))
            .isPresent();
  }

  /** Returns the name of a JavaBeans getter's property, which for {@code getURL} is "URL". */
  private static Optional<String> beanName(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    TypeMirror result = method.getReturnType();
    boolean flag =
        result.getKind() == TypeKind.BOOLEAN || Mirrors.nameOf(result).equals("java.lang.Boolean");
    String rest =
        name.startsWith("get")
            ? name.substring(3)
            : flag && name.startsWith("is") ? name.substring(2) : "";
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    boolean acronym = rest.length() > 1 && Character.isUpperCase(rest.charAt(1));
    return Optional.of(acronym ? rest : Character.toLowerCase(rest.charAt(0)) + rest.substring(1));
  }
}
