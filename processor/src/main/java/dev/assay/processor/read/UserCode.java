package dev.assay.processor.read;

import dev.assay.Transformer;
import dev.assay.annotations.Refine;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.UserClass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the predicates and transformers that annotations name. */
final class UserCode {

  private UserCode() {}

  static List<Refinement> refinements(
      AnnotationSet annotations, TypeMirror tested, ReadContext context) {
    List<Refinement> refinements = new ArrayList<>();
    for (AnnotationValues annotation : annotations.all(Refine.class)) {
      SetUse.NamedClass named = SetUse.NamedClass.of(annotation);
      UserClass rule = UserConstructors.read(named, annotation.label(), context);
      TypeElement predicate = Mirrors.element(named.type());
      if (rule == null || predicate == null) {
        continue;
      }
      DeclaredType seen = context.supertype(predicate.asType(), Predicate.class.getName());
      if (seen == null || seen.getTypeArguments().isEmpty()) {
        context.report().add(Problem.RAW_TYPE, "Predicate", "String");
        continue;
      }
      TypeMirror taken = seen.getTypeArguments().get(0);
      if (context.reader().types.isAssignable(boxed(tested, context), taken)) {
        refinements.add(new Refinement(rule, annotation.text("code"), annotation.text("message")));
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

  /** A transformer's class, and how to create it. */
  record Transformation(TypeElement element, UserClass instance) {}

  /** Returns a transformer that gives the needed type, or null after reporting it. */
  static @Nullable Transformation transformer(
      SetUse.NamedClass named, String label, TypeMirror needed, ReadContext context) {
    UserClass instance = UserConstructors.read(named, label, context);
    TypeElement transformer = Mirrors.element(named.type());
    if (instance == null || transformer == null) {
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
    return new Transformation(transformer, instance);
  }

  static TypeMirror boxed(TypeMirror type, ReadContext context) {
    Types types = context.reader().types;
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }
}
