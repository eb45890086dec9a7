package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.UserClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Works out how generated code creates a predicate or a transformer. */
final class UserConstructors {
  private final TypeElement type;
  private final Map<String, SetUse.Attribute> attributes;

  /** How errors name the annotation that names the class. */
  private final String label;

  private final ReadContext context;

  private UserConstructors(
      TypeElement type,
      Map<String, SetUse.Attribute> attributes,
      String label,
      ReadContext context) {
    this.type = type;
    this.attributes = attributes;
    this.label = label;
    this.context = context;
  }

  /** Returns how to create a class, or null after reporting why that cannot be done. */
  static @Nullable UserClass read(SetUse.NamedClass named, String label, ReadContext context) {
    TypeElement type = Mirrors.element(named.type());
    SetUse set = named.set();
    Map<String, SetUse.Attribute> attributes = set == null ? Map.of() : set.attributes();
    boolean fromComponents = type != null && takesComponents(type, attributes.keySet());
    if (type == null
        || !isConcrete(type)
        || constructors(type, fromComponents)
            .noneMatch(c -> context.isAccessible(c) && !context.throwsChecked(c))) {
      context.report().add(Problem.NOT_INSTANTIABLE, label, Mirrors.shortName(named.type()));
      return null;
    }
    UserConstructors reader = new UserConstructors(type, attributes, label, context);
    List<Object> arguments = fromComponents ? reader.arguments() : List.of();
    return arguments == null
        ? null
        : new UserClass(
            ClassName.get(type), arguments, reader.params(), set == null ? "" : set.message());
  }

  /**
   * Returns whether a record is created by its canonical constructor. If no attribute or context
   * supplies one of its components, its no-argument constructor is used, if it has one.
   */
  static boolean takesComponents(TypeElement type, Set<String> attributes) {
    return type.getKind() == ElementKind.RECORD
        && (constructors(type, false).findAny().isEmpty()
            || type.getRecordComponents().stream()
                .allMatch(
                    component ->
                        Contexts.isMarked(component)
                            || attributes.contains(component.getSimpleName().toString())));
  }

  private static boolean isConcrete(TypeElement type) {
    return type.getTypeParameters().isEmpty()
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC));
  }

  private static Stream<ExecutableElement> constructors(TypeElement type, boolean canonical) {
    return ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(
            c ->
                canonical
                    ? ComponentAnnotations.isCanonical(type, c)
                    : c.getParameters().isEmpty());
  }

  private @Nullable List<Object> arguments() {
    List<Object> arguments = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      Object argument = argument(component);
      if (argument == null) {
        return null;
      }
      arguments.add(argument);
    }
    return List.copyOf(arguments);
  }

  private @Nullable Object argument(RecordComponentElement component) {
    String name = component.getSimpleName().toString();
    TypeMirror taken = component.asType();
    if (Contexts.isMarked(component)) {
      ClassName given = Contexts.classOf(taken, name, context);
      return given == null ? null : new UserClass.FromContext(given);
    }
    SetUse.Attribute attribute = attributes.get(name);
    if (attribute == null) {
      String known = attributes.isEmpty() ? "none" : String.join(", ", attributes.keySet());
      context.report().add(Problem.ATTRIBUTE_MISSING, label, type.getSimpleName(), name, known);
      return null;
    }
    TypeName container = containerFor(attribute.type(), taken);
    if (container == null || isAnnotation(attribute.type())) {
      context
          .report()
          .add(
              Problem.ATTRIBUTE_TYPE,
              label,
              name,
              Mirrors.shortName(attribute.type()),
              type.getSimpleName(),
              Mirrors.shortName(taken));
      return null;
    }
    return context.checkAllAccessible(attribute.type())
        ? value(attribute.value(), attribute.type(), container)
        : null;
  }

  /** Returns the type in which an attribute reaches a component, or null if it does not fit. */
  private @Nullable TypeName containerFor(TypeMirror given, TypeMirror taken) {
    Types types = context.reader().types;
    if (types.isAssignable(given, taken)) {
      return Mirrors.typeName(types.erasure(given));
    }
    String name = Mirrors.nameOf(taken);
    boolean fits =
        given instanceof ArrayType array
            && (name.equals("java.util.List") || name.equals("java.util.Set"))
            && types.isAssignable(
                types.getDeclaredType(
                    Mirrors.element(taken), UserCode.boxed(array.getComponentType(), context)),
                taken);
    return fits ? Mirrors.typeName(types.erasure(taken)) : null;
  }

  private Map<String, Object> params() {
    Map<String, Object> params = new LinkedHashMap<>();
    attributes.forEach(
        (name, attribute) -> {
          if (!name.equals(SetUse.MESSAGE) && !isAnnotation(attribute.type())) {
            params.put(name, param(attribute.value(), attribute.type()));
          }
        });
    return Collections.unmodifiableMap(params);
  }

  private static Object value(Object value, TypeMirror type, TypeName container) {
    if (value instanceof List<?> items && type instanceof ArrayType array) {
      return new UserClass.Items(
          container,
          items.stream().map(item -> value(item, array.getComponentType(), container)).toList());
    }
    TypeElement element = Mirrors.element(type);
    if (element != null && element.getKind() == ElementKind.ENUM) {
      return new UserClass.EnumConstant(ClassName.get(element), value.toString());
    }
    return value instanceof TypeMirror literal ? Mirrors.rawName(literal) : value;
  }

  /** An issue's params can be written as JSON, so what JSON has no value for becomes text. */
  private Object param(Object value, TypeMirror type) {
    if (value instanceof List<?> items && type instanceof ArrayType array) {
      return new UserClass.Items(
          ClassName.get(List.class),
          items.stream().map(item -> param(item, array.getComponentType())).toList());
    }
    TypeElement element = Mirrors.element(type);
    if (element != null && element.getKind() == ElementKind.ENUM && context.isAccessible(element)) {
      return new UserClass.EnumConstant(ClassName.get(element), value.toString());
    }
    boolean plain =
        value instanceof Boolean
            || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    return plain
        ? value
        : value instanceof TypeMirror literal
            ? Mirrors.rawName(literal).toString()
            : value.toString();
  }

  private static boolean isAnnotation(TypeMirror type) {
    TypeElement element =
        Mirrors.element(type instanceof ArrayType array ? array.getComponentType() : type);
    return element != null && element.getKind() == ElementKind.ANNOTATION_TYPE;
  }
}
