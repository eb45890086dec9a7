package dev.assay.processor.read;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Check;
import dev.assay.annotations.ConstraintSet;
import dev.assay.annotations.Fallback;
import dev.assay.annotations.Name;
import dev.assay.annotations.Parseable;
import dev.assay.processor.catalogue.Problem;
import dev.assay.processor.catalogue.Report;
import dev.assay.processor.model.AnnotationValues;
import dev.assay.processor.model.Declaration;
import dev.assay.processor.model.RecordModel;
import java.util.Set;
import java.util.stream.Collectors;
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
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds Assay's annotations where nothing would act on them. */
final class MisplacedAnnotations {
  private MisplacedAnnotations() {}

  static void check(ReadContext context, @Nullable Declaration declaration) {
    TypeElement type = context.owner();
    Report report = context.report();
    // A parseable type that could not be read has its error already.
    if ((declaration == null && Settings.of(type) != null) || Mirrors.isGenerated(type)) {
      return;
    }
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      if (!Mirrors.has(type, ConstraintSet.class.getName())) {
        annotations(Stream.of(type))
            .findFirst()
            .ifPresent(annotation -> report.add(Problem.NOT_A_BUNDLE, annotation.label()));
      } else {
        UnusedAttributes.check(type, report);
      }
      return;
    }
    boolean parsed = declaration instanceof RecordModel;
    checkType(type, report);
    for (TypeParameterElement variable : type.getTypeParameters()) {
      reportFirst(
          Stream.concat(
              Stream.of(variable),
              variable.getBounds().stream().flatMap(Mirrors::withContainedTypes)),
          report);
    }
    reportFirst(Mirrors.withContainedTypes(type.getSuperclass()), report);
    for (TypeMirror parent : type.getInterfaces()) {
      if (TransformerInputs.isTransformerInterface(parent)) {
        reportFirst(
            ((DeclaredType) parent)
                .getTypeArguments().stream().skip(1).flatMap(Mirrors::withContainedTypes),
            report);
      } else {
        reportFirst(Mirrors.withContainedTypes(parent), report);
      }
    }
    if (!parsed) {
      for (RecordComponentElement component : type.getRecordComponents()) {
        VariableElement field = ComponentAnnotations.field(type, component);
        annotations(withType(component, field.asType()))
            .filter(annotation -> !(Contexts.isContext(annotation) && Contexts.isRuleRecord(type)))
            .findFirst()
            .ifPresent(
                annotation -> reportUnused(annotation, report.at(new ElementLocation(field))));
      }
    }
    Set<String> onComponents = onComponents(type);
    type.getEnclosedElements().stream()
        .filter(member -> !isCopied(member) && !isImplicitConstructor(member, context))
        .forEach(
            member ->
                checkMember(
                    type, member, parsed, onComponents, report.at(new ElementLocation(member))));
  }

  private static void checkType(TypeElement type, Report report) {
    for (AnnotationValues annotation : AnnotationSet.on(type).list()) {
      if (annotation.is(Fallback.class)) {
        if (type.getKind() != ElementKind.RECORD || !Settings.hasTag(type)) {
          report.add(Problem.FALLBACK_PLACE);
        }
      } else if (isName(annotation)) {
        if (type.getKind() != ElementKind.RECORD || !Settings.hasTag(type)) {
          report.add(Problem.UNUSED_NAME, annotation.label());
        }
      } else if (Settings.of(type) == null
          && needsParser(annotation)
          && !(type.getKind() == ElementKind.ENUM && TraitReader.isTrait(annotation))) {
        report.add(Problem.UNUSED_ANNOTATION, annotation.label());
        return;
      }
    }
  }

  /**
   * An implicit constructor is skipped, since it has only copies of the components' annotations.
   */
  private static boolean isImplicitConstructor(Element member, ReadContext context) {
    return member.getKind() == ElementKind.CONSTRUCTOR
        && context.reader().elements.getOrigin(member) != Elements.Origin.EXPLICIT;
  }

  /** Lombok and other generators copy a component's type, annotations and all. */
  private static boolean isCopied(Element element) {
    return ((element.getEnclosingElement() instanceof TypeElement outer && isCopied(outer))
        || element.getAnnotationMirrors().stream()
            .anyMatch(mirror -> Mirrors.nameOf(mirror.getAnnotationType()).endsWith(".Generated")));
  }

  private static void checkMember(
      TypeElement type, Element member, boolean parsed, Set<String> onComponents, Report report) {
    boolean record = type.getKind() == ElementKind.RECORD;
    if (member.getKind() == ElementKind.ENUM_CONSTANT) {
      annotations(withType(member, member.asType()))
          .filter(annotation -> !isName(annotation) && !annotation.is(Fallback.class))
          .findFirst()
          .ifPresent(annotation -> reportUnused(annotation, report));
    } else if (member.getKind() == ElementKind.FIELD
        && (!record || member.getModifiers().contains(Modifier.STATIC))) {
      reportFirst(withType(member, member.asType()), report);
    } else if (member instanceof ExecutableElement method) {
      Stream<AnnotatedConstruct> places =
          Stream.concat(
              withType(method, method.getReturnType()),
              method.getParameters().stream()
                  .flatMap(parameter -> withType(parameter, parameter.asType())));
      // The compiler copies a component's annotations to its accessor and the canonical
      // constructor. Annotations written there by hand are used too, by ComponentAnnotations.
      boolean getsCopies =
          record
              && (ComponentAnnotations.isAccessor(type, method)
                  || ComponentAnnotations.isCanonical(type, method));
      annotations(places)
          .filter(annotation -> !(parsed && annotation.is(Check.class)))
          .filter(annotation -> !(Contexts.isContext(annotation) && takesContext(type, method)))
          .filter(
              annotation ->
                  !(getsCopies && onComponents.contains(AnnotationSet.identity(annotation))))
          .filter(annotation -> !(getsCopies && parsed && isTakenByReader(type, annotation)))
          .findFirst()
          .ifPresent(annotation -> reportUnused(annotation, report));
    }
  }

  private static boolean takesContext(TypeElement type, ExecutableElement method) {
    return AnnotationSet.on(method).has(Check.class)
        ? AnnotationSet.on(method).only(Contexts::isContext).list().isEmpty()
        : Contexts.isRuleRecord(type) && ComponentAnnotations.isCanonical(type, method);
  }

  private static void reportUnused(AnnotationValues annotation, Report report) {
    if (Contexts.isContext(annotation)) {
      report.add(Problem.CONTEXT_PLACE);
    } else {
      report.add(Problem.UNUSED_ANNOTATION, annotation.label());
    }
  }

  private static Set<String> onComponents(TypeElement record) {
    return annotations(
            record.getRecordComponents().stream()
                .flatMap(
                    component ->
                        withType(
                            component, ComponentAnnotations.field(record, component).asType())))
        .map(AnnotationSet::identity)
        .collect(Collectors.toSet());
  }

  private static boolean isTakenByReader(TypeElement record, AnnotationValues annotation) {
    return ComponentAnnotations.of(record).stream()
        .flatMap(annotations -> annotations.list().stream())
        .map(AnnotationSet::identity)
        .anyMatch(AnnotationSet.identity(annotation)::equals);
  }

  private static Stream<AnnotatedConstruct> withType(Element element, TypeMirror type) {
    return Stream.concat(Stream.of(element), Mirrors.withContainedTypes(type));
  }

  /** Reports annotations inside a type whose content Assay cannot reach. */
  static void inArguments(DeclaredType type, Report report) {
    reportFirst(type.getTypeArguments().stream().flatMap(Mirrors::withContainedTypes), report);
  }

  private static void reportFirst(Stream<? extends AnnotatedConstruct> places, Report report) {
    annotations(places).findFirst().ifPresent(annotation -> reportUnused(annotation, report));
  }

  private static Stream<AnnotationValues> annotations(Stream<? extends AnnotatedConstruct> places) {
    return places
        .flatMap(place -> AnnotationSet.on(place).list().stream())
        .filter(MisplacedAnnotations::needsParser);
  }

  private static boolean needsParser(AnnotationValues annotation) {
    return annotation.isAssays() && !annotation.is(Parseable.class);
  }

  private static boolean isName(AnnotationValues annotation) {
    return annotation.is(Name.class) || annotation.is(Alias.class);
  }
}
