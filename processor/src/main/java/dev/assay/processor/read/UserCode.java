package dev.assay.processor.read;

import com.palantir.javapoet.ClassName;
import dev.assay.Transformer;
import dev.assay.annotations.Refine;
import dev.assay.processor.catalogue.ReadProblem;
import dev.assay.processor.model.Form;
import dev.assay.processor.model.Names;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.Refinement;
import dev.assay.processor.model.Slot;
import dev.assay.processor.model.WireModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads the predicates and transformers that annotations name. */
final class UserCode {
  private static final String TRANSFORMER = Transformer.class.getName();

  private UserCode() {}

  static List<Refinement> refinements(Notes notes, TypeMirror tested, Site site) {
    List<Refinement> refinements = new ArrayList<>();
    for (Note note : notes.all(Refine.class)) {
      TypeElement predicate = instantiable(note, site);
      DeclaredType seen =
          predicate == null ? null : site.supertype(predicate.asType(), Predicate.class.getName());
      if (predicate == null || seen == null || seen.getTypeArguments().isEmpty()) {
        if (predicate != null) {
          site.report().add(ReadProblem.RAW_TYPE, "Predicate");
        }
        continue;
      }
      TypeMirror taken = seen.getTypeArguments().get(0);
      if (site.reader().types.isAssignable(boxed(tested, site), taken)) {
        refinements.add(
            new Refinement(ClassName.get(predicate), note.text("code"), note.text("message")));
      } else {
        site.report()
            .add(
                ReadProblem.REFINE_TYPE,
                predicate.getSimpleName(),
                Mirrors.shortName(taken),
                Mirrors.shortName(tested));
      }
    }
    return List.copyOf(refinements);
  }

  /** Returns the class that a {@code @Transform} names, or null after reporting it. */
  static @Nullable TypeElement transformer(Note note, TypeMirror needed, Site site) {
    TypeElement transformer = instantiable(note, site);
    if (transformer == null) {
      return null;
    }
    DeclaredType seen = site.supertype(transformer.asType(), TRANSFORMER);
    if (seen == null || seen.getTypeArguments().isEmpty()) {
      site.report().add(ReadProblem.NOT_A_TRANSFORMER, transformer.getSimpleName());
      return null;
    }
    TypeMirror given = seen.getTypeArguments().get(1);
    if (!site.reader().types.isSubtype(given, boxed(needed, site))) {
      site.report()
          .add(
              ReadProblem.TRANSFORM_TYPE,
              transformer.getSimpleName(),
              Mirrors.shortName(given),
              Mirrors.shortName(needed));
      return null;
    }
    return transformer;
  }

  private static TypeMirror boxed(TypeMirror type, Site site) {
    Types types = site.reader().types;
    return type.getKind().isPrimitive()
        ? types.boxedClass(types.getPrimitiveType(type.getKind())).asType()
        : type;
  }

  private static @Nullable TypeElement instantiable(Note note, Site site) {
    TypeMirror named = note.get("value", TypeMirror.class);
    TypeElement type = Mirrors.element(named);
    boolean usable =
        type != null
            && type.getTypeParameters().isEmpty()
            && !type.getModifiers().contains(Modifier.ABSTRACT)
            && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC))
            && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    c -> c.getParameters().isEmpty() && site.sees(c) && !site.throwsChecked(c));
    if (!usable) {
      site.report().add(ReadProblem.NOT_INSTANTIABLE, note.label(), Mirrors.shortName(named));
    }
    return usable ? type : null;
  }

  /** Returns a transformer's input type, with its annotations where the class itself writes it. */
  static TypeMirror wireType(TypeElement transformer, Site site) {
    DeclaredType seen = site.supertype(transformer.asType(), TRANSFORMER);
    return Objects.requireNonNullElse(written(transformer, site), Objects.requireNonNull(seen))
        .getTypeArguments()
        .get(0);
  }

  /**
   * Returns {@code Transformer<W, T>} as the source of a class or of a supertype writes it, if W
   * has annotations.
   */
  private static @Nullable DeclaredType written(TypeElement type, Site site) {
    if (!site.reader().isSource(type)) {
      return null;
    }
    for (TypeMirror parent : parents(type)) {
      TypeElement element = Mirrors.element(parent);
      if (element != null && Mirrors.nameOf(parent).equals(TRANSFORMER)) {
        List<? extends TypeMirror> arguments = ((DeclaredType) parent).getTypeArguments();
        boolean annotated =
            !arguments.isEmpty()
                && Mirrors.withParts(arguments.get(0))
                    .anyMatch(part -> !Notes.on(part).list().isEmpty());
        return annotated ? (DeclaredType) parent : null;
      }
      DeclaredType inherited = element == null ? null : written(element, site);
      if (inherited != null) {
        return inherited;
      }
    }
    return null;
  }

  static Names wireNames(TypeElement transformer) {
    ClassName name = ClassName.get(transformer);
    return Names.of(name, String.join("_", name.simpleNames()) + "_Input");
  }

  /** Returns the class or its nearest supertype whose input has a parser of its own, or null. */
  static @Nullable TypeElement wireOwner(TypeElement type, Site site) {
    if (site.supertype(type.asType(), TRANSFORMER) == null) {
      return null;
    }
    if (site.reader().isSource(type)
        ? needsWireParser(type, site)
        : site.reader().find(type, wireNames(type).parser()) != null) {
      return type;
    }
    return parents(type).stream()
        .map(Mirrors::element)
        .map(parent -> parent == null ? null : wireOwner(parent, site))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** An abstract type gets one too, for its subclasses in later compilations. */
  private static boolean needsWireParser(TypeElement type, Site site) {
    return written(type, site) != null
        && (!type.getModifiers().contains(Modifier.ABSTRACT)
            || Stream.<Element>iterate(
                    type, e -> e instanceof TypeElement, Element::getEnclosingElement)
                .noneMatch(e -> e.getModifiers().contains(Modifier.PRIVATE)));
  }

  private static List<TypeMirror> parents(TypeElement type) {
    return Stream.concat(type.getInterfaces().stream(), Stream.of(type.getSuperclass())).toList();
  }

  /** Returns the model of a transformer's input if that has annotations; otherwise null. */
  static @Nullable WireModel wireModel(Site site) {
    TypeElement type = site.owner();
    if (!needsWireParser(type, site) || !site.canReach(type)) {
      return null;
    }
    Slot wire = new SlotReader(site, false).wire(type, site);
    if (wire.descendants().anyMatch(slot -> slot.form() instanceof Form.Variable)) {
      site.report().add(ReadProblem.UNSUPPORTED_TYPE, wire.type());
    }
    return new WireModel(type, wireNames(type), wire);
  }
}
