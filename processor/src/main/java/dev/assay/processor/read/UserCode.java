package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Transformer;
import dev.assay.annotations.Refine;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Refinement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the predicates and transformers that annotations name. */
final class UserCode {

  private UserCode() {}

  static List<Refinement> refinements(
      AnnotationSet annotations, TypeMirror tested, ReadContext context) {
    List<Refinement> refinements = new ArrayList<>();
    for (AnnotationValues annotation : annotations.all(Refine.class)) {
      TypeElement predicate = instantiable(annotation, context);
      if (predicate == null) {
        continue;
      }
      DeclaredType seen = context.supertype(predicate.asType(), Predicate.class.getName());
      if (seen == null || seen.getTypeArguments().isEmpty()) {
        context.report().add(Problem.RAW_TYPE, "Predicate");
        continue;
      }
      TypeMirror taken = seen.getTypeArguments().get(0);
      if (context.reader().types.isAssignable(boxed(tested, context), taken)) {
        refinements.add(
            new Refinement(
                ClassName.get(predicate), annotation.text("code"), annotation.text("message")));
      } else {
        context
            .report()
            .add(
                Problem.REFINE_TYPE,
                predicate.getSimpleName(),
                Mirrors.shortName(taken),
                Mirrors.shortName(tested));
      }
    }
    return List.copyOf(refinements);
  }

  /** Returns the class that a {@code @Transform} names, or null after reporting it. */
  static @Nullable TypeElement transformer(
      AnnotationValues annotation, TypeMirror needed, ReadContext context) {
    TypeElement transformer = instantiable(annotation, context);
    if (transformer == null) {
      return null;
    }
    DeclaredType seen = context.supertype(transformer.asType(), Transformer.class.getName());
    if (seen == null || seen.getTypeArguments().isEmpty()) {
      context.report().add(Problem.NOT_A_TRANSFORMER, transformer.getSimpleName());
      return null;
    }
    TypeMirror given = seen.getTypeArguments().get(1);
    if (!context.reader().types.isSubtype(given, boxed(needed, context))) {
      context
          .report()
          .add(
              Problem.TRANSFORM_TYPE,
              transformer.getSimpleName(),
              Mirrors.shortName(given),
              Mirrors.shortName(needed));
      return null;
    }
    return transformer;
  }

  private static TypeMirror boxed(TypeMirror type, ReadContext context) {
    Types types = context.reader().types;
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  private static @Nullable TypeElement instantiable(
      AnnotationValues annotation, ReadContext context) {
    TypeMirror named = annotation.get("value", TypeMirror.class);
    TypeElement type = Mirrors.element(named);
    boolean usable =
        type != null
            && type.getTypeParameters().isEmpty()
            && !type.getModifiers().contains(Modifier.ABSTRACT)
            && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC))
            && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    c ->
                        c.getParameters().isEmpty()
                            && context.isAccessible(c)
                            && !context.throwsChecked(c));
    if (!usable) {
      context.report().add(Problem.NOT_INSTANTIABLE, annotation.label(), Mirrors.shortName(named));
    }
    return usable ? type : null;
  }
}
