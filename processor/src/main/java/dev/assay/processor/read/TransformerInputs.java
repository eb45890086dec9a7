package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.assay.Codec;
import dev.assay.Transformer;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.model.GeneratedNames;
import dev.assay.processor.model.TransformerInputModel;
import dev.assay.processor.model.TypeModel;
import dev.assay.processor.model.TypeUse;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds the input of a transformer, and the parser that it gets if it has annotations. */
final class TransformerInputs {
  private static final String TRANSFORMER = Transformer.class.getName();

  private TransformerInputs() {}

  /** Returns the model of a transformer's input if that has annotations; otherwise null. */
  static @Nullable TransformerInputModel model(ReadContext context) {
    TypeElement type = context.owner();
    if (!needsParser(type, context) || !context.checkAccessible(type)) {
      return null;
    }
    TypeUse typeUse =
        new TypeUseReader(context, false, TransformerTable.EMPTY).input(type, context);
    TypeMirror input = type(type, context);
    boolean generic =
        Mirrors.withContainedTypes(input).anyMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    if (generic && !context.report().hasErrors()) {
      context.report().add(Problem.UNSUPPORTED_TYPE, typeUse.type());
    }
    // A placeholder that named this type would not compile, and so would add a second error.
    if (context.report().hasErrors()
        && (generic || !context.withoutReporting().checkAllAccessible(input))) {
      typeUse = TypeUse.plain(new TypeModel.OpaqueType(), ClassName.OBJECT);
    }
    return new TransformerInputModel(
        context.reader().info(type, List.of(typeUse)), names(type, context), typeUse);
  }

  /** Returns a transformer's input type, with its annotations where the class itself writes it. */
  static TypeMirror type(TypeElement transformer, ReadContext context) {
    DeclaredType seen = context.supertype(transformer.asType(), TRANSFORMER);
    return Objects.requireNonNullElse(written(transformer, context), Objects.requireNonNull(seen))
        .getTypeArguments()
        .get(0);
  }

  /** Returns whether a type is one of the two interfaces whose first argument is the input. */
  static boolean isTransformerInterface(TypeMirror type) {
    String name = Mirrors.nameOf(type);
    return name.equals(TRANSFORMER) || name.equals(Codec.class.getName());
  }

  static GeneratedNames names(TypeElement transformer, ReadContext context) {
    ClassName name = ClassName.get(transformer);
    return GeneratedNames.of(
        name,
        String.join("_", name.simpleNames()) + "_Input",
        context.supertype(transformer.asType(), Codec.class.getName()) != null);
  }

  /** Returns whether a transformer is a {@code Codec} that takes every value of a type. */
  static boolean encodes(TypeElement transformer, TypeName type, ReadContext context) {
    DeclaredType seen = context.supertype(transformer.asType(), Codec.class.getName());
    return seen != null
        && !seen.getTypeArguments().isEmpty()
        && Mirrors.typeName(seen.getTypeArguments().get(1)).equals(type.box());
  }

  /** Returns the class or its nearest supertype whose input has a parser of its own, or null. */
  static @Nullable TypeElement owner(TypeElement type, ReadContext context) {
    if (context.supertype(type.asType(), TRANSFORMER) == null) {
      return null;
    }
    if (context.reader().isSource(type)
        ? needsParser(type, context)
        : context.reader().find(type, names(type, context).parser()) != null) {
      return type;
    }
    return parents(type).stream()
        .map(Mirrors::element)
        .map(parent -> parent == null ? null : owner(parent, context))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns {@code Transformer<W, T>} as the source of a class or of a supertype writes it, if W
   * has annotations.
   */
  private static @Nullable DeclaredType written(TypeElement type, ReadContext context) {
    if (!context.reader().isSource(type)) {
      return null;
    }
    for (TypeMirror parent : parents(type)) {
      TypeElement element = Mirrors.element(parent);
      if (element != null && isTransformerInterface(parent)) {
        List<? extends TypeMirror> arguments = ((DeclaredType) parent).getTypeArguments();
        boolean annotated =
            !arguments.isEmpty()
                && Mirrors.withContainedTypes(arguments.get(0))
                    .anyMatch(part -> !AnnotationSet.on(part).list().isEmpty());
        return annotated ? (DeclaredType) parent : null;
      }
      DeclaredType inherited = element == null ? null : written(element, context);
      if (inherited != null) {
        return inherited;
      }
    }
    return null;
  }

  /**
   * An abstract transformer gets a parser for its input too, for its subclasses in later
   * compilations.
   */
  private static boolean needsParser(TypeElement type, ReadContext context) {
    return written(type, context) != null
        && (!type.getModifiers().contains(Modifier.ABSTRACT)
            || Stream.<Element>iterate(
                    type, e -> e instanceof TypeElement, Element::getEnclosingElement)
                .noneMatch(e -> e.getModifiers().contains(Modifier.PRIVATE)));
  }

  private static List<TypeMirror> parents(TypeElement type) {
    return Stream.concat(type.getInterfaces().stream(), Stream.of(type.getSuperclass())).toList();
  }
}
