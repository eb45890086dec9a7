package dev.assay.processor.read;

import dev.assay.processor.model.AnnotationValues;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Decides which part of a type an annotation applies to, where that differs from Java's rule. */
final class AnnotationPlacement {
  private AnnotationPlacement() {}

  /**
   * Returns the annotations that are written before a type. Java gives those before {@code
   * String[]} to its element, but they are meant for the array, except JSpecify's {@code Nullable}.
   */
  static AnnotationSet before(TypeMirror type) {
    AnnotationSet own = AnnotationSet.on(type);
    if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
      return own.plus(before(wildcard.getExtendsBound()));
    }
    return type instanceof ArrayType array
        ? own.plus(
            AnnotationSet.on(innermost(array))
                .only(annotation -> !staysOnElement(annotation, array)))
        : own;
  }

  /** Returns the annotations that apply to an array's element. */
  static AnnotationSet onElement(ArrayType array) {
    TypeMirror element = array.getComponentType();
    return element instanceof ArrayType
        ? AnnotationSet.on(element)
        : AnnotationSet.on(element).only(annotation -> staysOnElement(annotation, array));
  }

  private static boolean staysOnElement(AnnotationValues annotation, ArrayType array) {
    return annotation.type().equals("org.jspecify.annotations.Nullable")
        && !innermost(array).getKind().isPrimitive();
  }

  static TypeMirror innermost(ArrayType array) {
    return array.getComponentType() instanceof ArrayType inner
        ? innermost(inner)
        : array.getComponentType();
  }

  /**
   * Returns the traits inside an {@code Optional} or a {@code Patch}, which apply to the wrapper
   * too.
   */
  static AnnotationSet insideWrappers(TypeMirror type) {
    boolean wraps = TypeKinds.optional(type) != null || TypeKinds.isPatch(type);
    if (!wraps || ((DeclaredType) type).getTypeArguments().isEmpty()) {
      return AnnotationSet.NONE;
    }
    TypeMirror content = ((DeclaredType) type).getTypeArguments().get(0);
    TypeMirror bound =
        content instanceof WildcardType wildcard ? wildcard.getExtendsBound() : content;
    return before(content)
        .only(TraitReader::isTrait)
        .plus(bound == null ? AnnotationSet.NONE : insideWrappers(bound));
  }
}
