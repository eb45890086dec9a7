package dev.assay.processor.read;

import dev.assay.Transformer;
import dev.assay.annotations.Alias;
import dev.assay.annotations.Check;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.processor.catalogue.ReadProblem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.Note;
import dev.assay.processor.model.RecordModel;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds Assay's annotations where nothing would act on them. */
final class Strays {
  private Strays() {}

  static void check(TypeElement type, @Nullable Declaration declaration, Report report) {
    // What is wrong with a parseable type that could not be read has been said.
    if ((declaration == null && Settings.of(type) != null) || Mirrors.isGenerated(type)) {
      return;
    }
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      if (!Mirrors.has(type, ConstraintSet.class.getName())) {
        first(Stream.of(type))
            .ifPresent(note -> report.add(ReadProblem.NOT_A_BUNDLE, note.label()));
      }
      return;
    }
    boolean parsed = declaration instanceof RecordModel;
    if (Settings.of(type) == null && type.getKind() != ElementKind.ENUM) {
      stray(Stream.of(type), report);
    }
    for (TypeParameterElement variable : type.getTypeParameters()) {
      stray(
          Stream.concat(
              Stream.of(variable), variable.getBounds().stream().flatMap(Mirrors::withParts)),
          report);
    }
    for (TypeMirror parent : type.getInterfaces()) {
      if (Mirrors.nameOf(parent).equals(Transformer.class.getName())) {
        stray(
            ((DeclaredType) parent).getTypeArguments().stream().skip(1).flatMap(Mirrors::withParts),
            report);
      } else {
        stray(Mirrors.withParts(parent), report);
      }
    }
    if (!parsed) {
      for (RecordComponentElement component : type.getRecordComponents()) {
        VariableElement field = ComponentNotes.field(type, component);
        stray(
            Stream.concat(Stream.of(component), Mirrors.withParts(field.asType())),
            report.at(field));
      }
    }
    type.getEnclosedElements().stream()
        .filter(member -> !isCopied(member))
        .forEach(member -> checkMember(type, member, parsed, report.at(member)));
  }

  /** Lombok and other generators copy a component's type, annotations and all. */
  private static boolean isCopied(Element element) {
    return ((element.getEnclosingElement() instanceof TypeElement outer && isCopied(outer))
        || element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> Mirrors.nameOf(mirror.getAnnotationType()).endsWith(".Generated")));
  }

  private static void checkMember(TypeElement type, Element member, boolean parsed, Report report) {
    boolean record = type.getKind() == ElementKind.RECORD;
    if (member.getKind() == ElementKind.FIELD
        && (!record || member.getModifiers().contains(Modifier.STATIC))) {
      stray(Mirrors.withParts(member.asType()), report);
    } else if (member instanceof ExecutableElement method) {
      if (!parsed && Notes.on(method).has(Check.class)) {
        report.add(ReadProblem.STRAY, "@Check");
      } else if (!ComponentNotes.isAccessor(type, method)
          && !(record && ComponentNotes.isCanonical(type, method))) {
        Stream<TypeMirror> types =
            Stream.concat(
                Stream.of(method.getReturnType()),
                method.getParameters().stream().map(Element::asType));
        stray(types.flatMap(Mirrors::withParts), report);
      }
    }
  }

  /** Reports annotations inside a type whose content Assay cannot reach. */
  static void inArguments(DeclaredType type, Report report) {
    stray(type.getTypeArguments().stream().flatMap(Mirrors::withParts), report);
  }

  private static void stray(Stream<? extends AnnotatedConstruct> places, Report report) {
    first(places).ifPresent(note -> report.add(ReadProblem.STRAY, note.label()));
  }

  private static Optional<Note> first(Stream<? extends AnnotatedConstruct> places) {
    return places
        .flatMap(place -> Notes.on(place).list().stream())
        .filter(note -> note.type().startsWith(Notes.ASSAY))
        .filter(note -> Stream.of(Name.class, Alias.class, Parseable.class).noneMatch(note::is))
        .findFirst();
  }
}
