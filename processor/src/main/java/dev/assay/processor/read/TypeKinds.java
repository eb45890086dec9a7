package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Patch;
import dev.assay.RawJson;
import dev.assay.Result;
import dev.assay.Transformer;
import dev.assay.annotations.JsonText;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Transform;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.scalar.ScalarType;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Classifies Java types by how Assay reads them. */
final class TypeKinds {
  private static final Map<String, Class<?>> OPTIONALS =
      Stream.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class)
          .collect(Collectors.toMap(Class::getName, type -> type));

  private TypeKinds() {}

  static @Nullable Class<?> optional(TypeMirror type) {
    return OPTIONALS.get(Mirrors.nameOf(type));
  }

  static boolean isResult(TypeMirror type) {
    return Mirrors.nameOf(type).equals(Result.class.getName());
  }

  static boolean isPatch(TypeMirror type) {
    return Mirrors.nameOf(type).equals(Patch.class.getName());
  }

  /** Returns the class that the runtime reads a built-in type as, or null for any other. */
  static @Nullable Class<?> scalar(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return array.getComponentType().getKind() == TypeKind.BYTE ? byte[].class : null;
    }
    String name =
        type.getKind().isPrimitive()
            ? ((ClassName) Mirrors.typeName(type).box()).canonicalName()
            : Mirrors.nameOf(type);
    if (!name.startsWith("java.") && ScalarType.named(name) == null) {
      return null;
    }
    try {
      Class<?> loaded = Class.forName(name, false, TypeKinds.class.getClassLoader());
      return ScalarType.of(loaded) == null ? null : loaded;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /** Returns whether a component is a built-in type or an enum, without a transformer. */
  static boolean isReadAsScalar(RecordComponentElement component) {
    TypeElement element = Mirrors.element(component.asType());
    return !AnnotationSet.on(component).has(Transform.class)
        && (scalar(component.asType()) != null
            || (element != null && element.getKind() == ElementKind.ENUM));
  }

  /** Returns whether a type's input is a single value, judging by declarations alone. */
  static boolean isReadFromText(TypeMirror type, ReadContext context) {
    return isReadFromText(type, context, Set.of());
  }

  private static boolean isReadFromText(
      TypeMirror type, ReadContext context, Set<TypeElement> enclosing) {
    TypeElement element = Mirrors.element(type);
    if (scalar(type) != null || type.getKind() == TypeKind.TYPEVAR) {
      return scalar(type) != RawJson.class;
    }
    if (element == null || element.getKind() == ElementKind.ENUM || enclosing.contains(element)) {
      return element != null;
    }
    Set<TypeElement> open = new HashSet<>(enclosing);
    open.add(element);
    Settings settings = Settings.of(element);
    Stream<? extends TypeMirror> inputs;
    if (optional(type) != null || isResult(type)) {
      inputs = ((DeclaredType) type).getTypeArguments().stream();
    } else if (Settings.isUnion(element) && (settings == null || settings.untagged())) {
      inputs = element.getPermittedSubclasses().stream();
    } else if (settings != null && settings.shape() == Shape.VALUE) {
      inputs =
          element.getRecordComponents().stream()
              .filter(part -> !AnnotationSet.on(part).has(JsonText.class))
              .map(part -> input((DeclaredType) type, part, context));
    } else {
      return false;
    }
    return inputs.allMatch(input -> isReadFromText(input, context, open));
  }

  private static TypeMirror wrappedIn(TypeMirror type) {
    return optional(type) != null && !((DeclaredType) type).getTypeArguments().isEmpty()
        ? ((DeclaredType) type).getTypeArguments().get(0)
        : type;
  }

  /** Returns the type that a component is read as, in one instantiation of its record. */
  private static TypeMirror input(
      DeclaredType record, RecordComponentElement component, ReadContext context) {
    for (AnnotationValues annotation : AnnotationSet.on(component).all(Transform.class)) {
      DeclaredType seen =
          context.supertype(SetUse.NamedClass.of(annotation).type(), Transformer.class.getName());
      if (seen != null && !seen.getTypeArguments().isEmpty()) {
        return seen.getTypeArguments().get(0);
      }
    }
    Settings settings = Settings.of((TypeElement) record.asElement());
    TypeMirror listed =
        settings == null
            ? null
            : TransformerTable.of(settings, context.withoutReporting())
                .find(wrappedIn(component.asType()));
    DeclaredType implicit =
        listed == null ? null : context.supertype(listed, Transformer.class.getName());
    if (implicit != null) {
      return implicit.getTypeArguments().get(0);
    }
    int index =
        component.asType() instanceof TypeVariable variable
            ? ((TypeElement) record.asElement()).getTypeParameters().indexOf(variable.asElement())
            : -1;
    return index >= 0 && index < record.getTypeArguments().size()
        ? record.getTypeArguments().get(index)
        : component.asType();
  }
}
