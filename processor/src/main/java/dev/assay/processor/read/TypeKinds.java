package dev.assay.processor.read;

import dev.assay.IpNetwork;
import dev.assay.Patch;
import dev.assay.annotations.Shape;
import dev.assay.annotations.Transform;
import dev.assay.convert.BuiltIns;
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
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Which of Assay's kinds a Java type is. */
final class TypeKinds {
  private static final Map<String, Class<?>> OPTIONALS =
      Stream.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class)
          .collect(Collectors.toMap(Class::getName, type -> type));

  private TypeKinds() {}

  static @Nullable Class<?> optional(TypeMirror type) {
    return OPTIONALS.get(Mirrors.nameOf(type));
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
            ? Mirrors.typeName(type).box().toString()
            : Mirrors.nameOf(type);
    if (!name.startsWith("java.") && !name.equals(IpNetwork.class.getName())) {
      return null;
    }
    try {
      Class<?> loaded = Class.forName(name, false, TypeKinds.class.getClassLoader());
      return BuiltIns.find(loaded) == null ? null : loaded;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /**
   * Returns whether a parseable type's input is a single value, judging by declared types alone.
   */
  static boolean isReadFromText(TypeElement type) {
    return isReadFromText(type.asType(), new HashSet<>());
  }

  private static boolean isReadFromText(TypeMirror type, Set<TypeElement> open) {
    TypeElement element = Mirrors.element(type);
    if (scalar(type) != null || type.getKind() == TypeKind.TYPEVAR) {
      return true;
    }
    if (element == null || element.getKind() == ElementKind.ENUM || !open.add(element)) {
      return element != null;
    }
    if (optional(type) != null) {
      return ((DeclaredType) type)
          .getTypeArguments().stream().allMatch(t -> isReadFromText(t, open));
    }
    Settings settings = Settings.of(element);
    if (Settings.isUnion(element)) {
      return (settings == null || settings.untagged())
          && element.getPermittedSubclasses().stream().allMatch(t -> isReadFromText(t, open));
    }
    return settings != null
        && settings.shape() == Shape.VALUE
        && element.getRecordComponents().stream()
            .allMatch(c -> Notes.on(c).has(Transform.class) || isReadFromText(c.asType(), open));
  }
}
