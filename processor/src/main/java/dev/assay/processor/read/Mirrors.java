package dev.assay.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.assay.processor.catalogue.Phrases;
import dev.assay.spi.Generated;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Small questions about the compiler's elements and types. */
public final class Mirrors {
  private static final Set<String> RESERVED = Set.of("var", "yield", "record", "sealed", "permits");

  private Mirrors() {}

  /** Returns a type and all types declared inside it. */
  public static Stream<TypeElement> withNested(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream().flatMap(Mirrors::withNested));
  }

  /**
   * Finds a type in the module of {@code other}. Searching all modules would be slow and ambiguous.
   */
  public static @Nullable TypeElement findInModuleOf(
      Elements elements, Element other, String name) {
    ModuleElement module = elements.getModuleOf(other);
    if (module == null) {
      return elements.getTypeElement(name);
    }
    TypeElement found = elements.getTypeElement(module, name);
    ModuleElement home = found == null ? null : elements.getModuleOf(found);
    return home == null || home.toString().equals(module.toString()) ? found : null;
  }

  public static boolean isEclipse(Elements elements) {
    return elements.getClass().getName().startsWith("org.eclipse.");
  }

  static PackageElement packageOf(Element element) {
    return element instanceof PackageElement found
        ? found
        : packageOf(Objects.requireNonNull(element.getEnclosingElement()));
  }

  public static boolean isGenerated(TypeElement type) {
    return has(type, Generated.class.getName());
  }

  public static boolean isTypeName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !RESERVED.contains(name);
  }

  static boolean has(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (nameOf(mirror.getAnnotationType()).equals(annotation)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the class or interface of a type, or null for any other kind. */
  static @Nullable TypeElement element(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** Returns the interfaces that a type names, but for those that cannot be found. */
  static List<TypeElement> interfaces(TypeElement type) {
    return type.getInterfaces().stream().map(Mirrors::element).filter(Objects::nonNull).toList();
  }

  /**
   * Returns a type and all its interfaces, depth first, which is the order that Jackson searches.
   */
  static List<TypeElement> withInterfaces(TypeElement type) {
    return Stream.concat(
            Stream.of(type),
            interfaces(type).stream().flatMap(parent -> withInterfaces(parent).stream()))
        .distinct()
        .toList();
  }

  /** Returns the qualified name of a class or interface, or nothing for any other kind. */
  static String nameOf(TypeMirror type) {
    TypeElement element = element(type);
    return element == null ? "" : element.getQualifiedName().toString();
  }

  /** Returns a type's name without its annotations. */
  static TypeName typeName(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(typeName(((ArrayType) type).getComponentType()));
      case TYPEVAR ->
          TypeVariableName.get(((TypeVariable) type).asElement().getSimpleName().toString());
      case WILDCARD -> wildcardName((WildcardType) type);
      case DECLARED -> {
        ClassName raw = ClassName.get((TypeElement) ((DeclaredType) type).asElement());
        TypeName[] arguments =
            ((DeclaredType) type)
                .getTypeArguments().stream().map(Mirrors::typeName).toArray(TypeName[]::new);
        TypeMirror outer = ((DeclaredType) type).getEnclosingType();
        boolean inner = !((DeclaredType) type).asElement().getModifiers().contains(Modifier.STATIC);
        if (inner && outer != null && typeName(outer) instanceof ParameterizedTypeName generic) {
          yield generic.nestedClass(raw.simpleName(), List.of(arguments));
        }
        yield arguments.length == 0 ? raw : ParameterizedTypeName.get(raw, arguments);
      }
      default ->
          type.getKind().isPrimitive() || type.getKind() == TypeKind.VOID
              ? TypeName.get(type).withoutAnnotations()
              : ClassName.OBJECT;
    };
  }

  /** Returns a type as a class literal names it. */
  static TypeName rawName(TypeMirror type) {
    TypeElement element = element(type);
    if (element != null) {
      return ClassName.get(element);
    }
    return type instanceof ArrayType array
        ? ArrayTypeName.of(rawName(array.getComponentType()))
        : typeName(type);
  }

  private static TypeName wildcardName(WildcardType type) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(typeName(type.getSuperBound()));
    }
    return WildcardTypeName.subtypeOf(
        type.getExtendsBound() == null ? ClassName.OBJECT : typeName(type.getExtendsBound()));
  }

  static List<TypeVariableName> variables(TypeElement type) {
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : type.getTypeParameters()) {
      variables.add(
          TypeVariableName.get(
              parameter.getSimpleName().toString(),
              parameter.getBounds().stream().map(Mirrors::typeName).toArray(TypeName[]::new)));
    }
    return variables;
  }

  /** Returns a type as an error names it, without packages. */
  static String shortName(TypeMirror type) {
    return Phrases.typeName(type.getKind() == TypeKind.ERROR ? type : typeName(type));
  }

  /** Returns a type and all types that are written inside it. */
  static Stream<TypeMirror> withContainedTypes(TypeMirror type) {
    return addContainedTypes(type, new ArrayList<>()).stream();
  }

  private static List<TypeMirror> addContainedTypes(TypeMirror type, List<TypeMirror> found) {
    found.add(type);
    List<? extends TypeMirror> parts =
        switch (type.getKind()) {
          case ARRAY -> List.of(((ArrayType) type).getComponentType());
          case DECLARED -> ((DeclaredType) type).getTypeArguments();
          case WILDCARD -> bounds((WildcardType) type);
          default -> List.of();
        };
    for (TypeMirror part : parts) {
      addContainedTypes(part, found);
    }
    return found;
  }

  private static List<TypeMirror> bounds(WildcardType type) {
    return Stream.of(type.getExtendsBound(), type.getSuperBound())
        .filter(Objects::nonNull)
        .toList();
  }

  static boolean isRaw(TypeMirror type) {
    TypeElement element = element(type);
    return element != null
        && !element.getTypeParameters().isEmpty()
        && ((DeclaredType) type).getTypeArguments().isEmpty();
  }
}
